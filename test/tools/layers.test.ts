import fs from "node:fs";
import path from "node:path";

const FILES = fs
  .readdirSync("src", { recursive: true })
  .map((name) => `src/${name.replaceAll("\\", "/")}`)
  .filter((file) => /\.tsx?$/.test(file));

function importsOf(file) {
  return [...fs.readFileSync(file, "utf8").matchAll(/from "(\.[^"]*)"/g)].flatMap(([, target]) => {
    const stem = path.posix.join(path.posix.dirname(file), target);
    return [`${stem}.ts`, `${stem}.tsx`, `${stem}/index.ts`].filter((candidate) => FILES.includes(candidate));
  });
}

test("no file imports itself, by any way round", () => {
  const imports = new Map(FILES.map((file) => [file, importsOf(file)]));
  const [done, circles] = [new Set(), []];
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) for (const next of imports.get(file)) visit(next, [...trail, file]);
    done.add(file);
  }
  for (const file of FILES) visit(file, []);
  expect(imports.get("src/cli/main.ts")).toContain("src/cli/program.ts");
  expect(circles).toEqual([]);
});

test("only the physics, the line's own view and sheet, and what is generated name the line", () => {
  const mayName = /^src\/(hydraulics|generated|taskpane\/line|sheets\/line|functions\/wrappers)/;
  expect(FILES.filter((file) => !mayName.test(file) && /\bLINE(_FLOW)?\b/.test(fs.readFileSync(file, "utf8")))).toEqual(
    [],
  );
});
