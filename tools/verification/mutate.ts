// Changes each number in the physics in turn, and lists those that no outside value or limit case notices.
// `npm run mutate -- <file or folder>…` narrows it. The source on disk is never changed.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { build, type Plugin } from "esbuild";
import ts from "typescript";
import { OTHER_PROGRAMS, PUBLISHED, RECOMPUTED } from "../../test/cases";
import { deviation, type ourValue } from "../../test/cases/case";
import { LIMITS, verdictOf } from "../../test/cases/limits";

const ROOT = path.resolve(__dirname, "../..");
const PHYSICS = path.join(ROOT, "src/hydraulics");
/** Folders that hold no physics, and the files in them that do. */
const NO_PHYSICS = ["model", "solve", "wording"];
const PHYSICS_AFTER_ALL = ["common-rules.ts"];
/** Properties whose numbers only illustrate. */
const ILLUSTRATIONS = ["guide", "example"];
/** A mutant that runs for longer is in an endless loop, and so is noticed. */
const TIMEOUT_MS = 20_000;
/** The name by which the bundle reads its literals. */
const LOOKUP = "__literals";

interface Literal {
  file: string;
  start: number;
  end: number;
  value: number;
  /** "file:line:column" */
  place: string;
  line: string;
}

interface Hc {
  ourValue: typeof ourValue;
  library: object;
}

/** Evaluates all of HC afresh, with these values for its literals. */
type Load = (values: number[]) => Hc;

interface Check {
  name: string;
  passes(hc: Hc): boolean;
}

const CHECKS: Check[] = [
  ...[...PUBLISHED, ...OTHER_PROGRAMS.flat(), ...RECOMPUTED.flat()].map((item) => ({
    name: `${item.call} ${JSON.stringify(item.args)}`,
    passes: (hc: Hc) => Math.abs(deviation(item, hc.ourValue(item))) <= item.tolerance,
  })),
  ...LIMITS.map((item) => ({
    name: `${item.call} ${JSON.stringify(item.args)}`,
    passes: (hc: Hc) => JSON.stringify(verdictOf(hc.library, item)) === JSON.stringify(item.expected),
  })),
];

const mutated = (value: number): number => (value === 0 ? 0.01 : value * 1.01);

const isWithin = (file: string, place: string): boolean => file === place || file.startsWith(place + path.sep);

function physicsFiles(places: string[]): string[] {
  const isPhysics = (file: string): boolean =>
    PHYSICS_AFTER_ALL.includes(path.basename(file)) ||
    !NO_PHYSICS.some((folder) => isWithin(file, path.join(PHYSICS, folder)));
  return fs
    .readdirSync(PHYSICS, { recursive: true, encoding: "utf8" })
    .map((name) => path.join(PHYSICS, name))
    .filter((file) => file.endsWith(".ts") && isPhysics(file))
    .filter((file) => !places.length || places.some((place) => isWithin(file, path.resolve(place))))
    .sort();
}

function literalsIn(file: string): Literal[] {
  const source = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const lines = source.text.split("\n");
  const found: Literal[] = [];
  function visit(node: ts.Node): void {
    if (ts.isLiteralTypeNode(node)) return;
    if (ts.isPropertyAssignment(node)) {
      // A key is a name, even where it is written as a number.
      if (!ILLUSTRATIONS.includes(node.name.getText())) visit(node.initializer);
    } else if (ts.isNumericLiteral(node)) {
      const start = node.getStart();
      const { line, character } = source.getLineAndCharacterOfPosition(start);
      const place = `${path.relative(ROOT, file)}:${line + 1}:${character + 1}`;
      found.push({ file, start, end: node.end, value: Number(node.text), place, line: lines[line].trim() });
    } else {
      ts.forEachChild(node, visit);
    }
  }
  visit(source);
  return found;
}

const switchable = (literals: Literal[]): Plugin => ({
  name: "switchable-literals",
  setup(bundler): void {
    // The generated copies of the models would hide a change in the models themselves.
    bundler.onResolve({ filter: /generated\/tuned$/ }, () => ({ path: "tuned", namespace: "empty" }));
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "export const TUNED = {};" }));
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: loaded }) => ({
      loader: "ts",
      contents: literals.reduceRight(
        (text, { file, start, end }, i) =>
          file === loaded ? `${text.slice(0, start)}${LOOKUP}[${i}]${text.slice(end)}` : text,
        fs.readFileSync(loaded, "utf8"),
      ),
    }));
  },
});

async function bundle(literals: Literal[]): Promise<Load> {
  const contents = 'export { ourValue } from "./test/cases/case"; export * as library from "./src/hydraulics";';
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: "iife",
    globalName: "hc",
    plugins: [switchable(literals)],
  });
  return vm.compileFunction(`${outputFiles[0].text}\nreturn hc;`, [LOOKUP]) as Load;
}

const TASK = new vm.Script("task()");
const TASK_CONTEXT = vm.createContext({});

/** The index of a check that fails, if any does. Neighbouring literals fail neighbouring checks, hence `first`. */
function failingCheck(load: Load, values: number[], first: number): number | undefined {
  let index = first;
  TASK_CONTEXT.task = (): boolean => {
    const hc = load(values);
    return CHECKS.every((_, i) => CHECKS[(index = (first + i) % CHECKS.length)].passes(hc));
  };
  try {
    return TASK.runInContext(TASK_CONTEXT, { timeout: TIMEOUT_MS }) ? undefined : index;
  } catch {
    return index;
  }
}

async function main(places: string[]): Promise<void> {
  const literals = physicsFiles(places).flatMap(literalsIn);
  if (!literals.length) throw new Error(`There are no numbers of the physics in ${places.join(", ")}`);
  const load = await bundle(literals);
  const values = literals.map(({ value }) => value);
  const original = load(values);
  const broken = CHECKS.find((check) => !check.passes(original));
  if (broken) throw new Error(`A case fails with nothing changed: ${broken.name}`);

  let [first, survivors] = [0, 0];
  for (const [i, { value, place, line }] of literals.entries()) {
    const failing = failingCheck(load, values.with(i, mutated(value)), first);
    if (failing === undefined) {
      survivors++;
      console.log(`${place}  ${value}  in  ${line}`);
    }
    first = failing ?? first;
  }
  console.log(`${CHECKS.length} cases notice ${literals.length - survivors} of ${literals.length} changed numbers.`);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
