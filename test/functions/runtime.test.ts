import fc from "fast-check";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { HC_FUNCTIONS, signatureOf } from "../../src/cells/call-function";
import { CellError } from "../../src/cells/values";
import { SUBJECTS } from "../../src/hydraulics/catalogue";
import { isNumeric } from "../../src/hydraulics/model/parameters";
import { baseUnit } from "../../src/units/kinds";
import { WRAPPERS_FILE, wrappersSource } from "../../tools/wrappers/source";
import { loadAddIn } from "../host/add-in";
import { anyArguments } from "../support/any-cells";
import { spill } from "../support/cells";
import { near } from "../support/near";
import { holds } from "../support/property";

const ORIFICE = [0.005, 0.035, 0.0703, 0.0431, 0.005, 998.2061, 1.0034e-6];
const PLATE = [0.005, 0.035, 0.0703, 998.2061, 1.0034e-6];
const metadata = JSON.parse(fs.readFileSync("dist/site/functions.json", "utf8"));

let addIn;
beforeAll(async () => (addIn = await loadAddIn()));
afterAll(() => addIn.close());

test("the README's formula gives 5240.61", async () => {
  expect(await addIn.call("ORIFICE_ROUND", ORIFICE)).toEqual([[near(5240.61, 1e-6)]]);
});

describe("catalogue, wrappers, metadata and associations", () => {
  const ids = [...HC_FUNCTIONS.keys()].sort();

  test("have the same ids, all associated while the script first runs", () => {
    expect(metadata.functions.map(({ id }) => id).sort()).toEqual(ids);
    expect([...addIn.associatedIds].sort()).toEqual(ids);
  });

  test.each(metadata.functions.map((item) => [item.id, item]))(
    "agree on %s",
    (id, { name, description, helpUrl, parameters, result }) => {
      expect(name).toBe(id);
      expect(parameters.map((item) => item.name)).toEqual(signatureOf(id));
      expect(result).toMatchObject({ dimensionality: "matrix" });
      expect(fs.existsSync(helpUrl.replace("https://localhost:3000", "dist/site"))).toBe(true);
      for (const text of [description, ...parameters.map((item) => item.description)])
        expect(text).toMatch(/^.{8,128}$/);
    },
  );

  test.each(SUBJECTS.map((item) => [item.id, item]))("give the units and the choices of %s", (id, calculator) => {
    const { parameters } = metadata.functions.find((item) => item.id === id);
    for (const parameter of calculator.parameters) {
      const declared = parameters.find(({ name }) => name === parameter.name);
      expect(Boolean(declared.optional)).toBe(Boolean(parameter.optional));
      if (isNumeric(parameter)) {
        const unit = baseUnit(parameter.kind).label;
        expect(declared).toMatchObject({
          dimensionality: "matrix",
          description: expect.stringContaining({ "°": "degrees", "": "no unit" }[unit] ?? `in ${unit}`),
        });
      } else {
        if (parameter.varies) {
          expect(declared).toMatchObject({
            dimensionality: "matrix",
            description: expect.stringContaining(
              parameter.isText && !parameter.options[0] ? "name" : `"${parameter.options[0]}"`,
            ),
          });
          continue;
        }
        const suggestions = metadata.enums.find((item) => item.id === declared.customEnumId).values;
        expect(suggestions.map(({ stringValue }) => stringValue)).toEqual(parameter.options);
      }
    }
  });

  test("the committed wrappers are those of the declarations: run npm run update", () => {
    expect(fs.readFileSync(WRAPPERS_FILE, "utf8")).toBe(wrappersSource());
  });
});

test.each([0, 1, 2, 3, 4])("the invocation object may land in optional slot %i", async (given) => {
  const optional = [[["dP"]], "D-D/2", [[2e5]], [[2339]]].slice(0, given);
  const [[expected]] = await addIn.call("ORIFICE_ISO", PLATE);
  expect(await addIn.callRaw("ORIFICE_ISO", [...PLATE.map((value) => [[value]]), ...optional])).toEqual([[expected]]);
});

test("a refusal reaches the cell with its message", async () => {
  expect(await addIn.call("ORIFICE_ROUND", ORIFICE.with(1, 0.08))).toEqual([
    [{ error: "#VALUE!", message: expect.stringMatching(/d0 = 80 mm.*d1 = 70.3 mm/) }],
  ]);
  expect(await addIn.call("ORIFICE_ISO_BORE", [0.005, "0.01 Pa", "loss", ...PLATE.slice(2)])).toEqual([
    [{ error: "#N/A", message: expect.stringMatching(/least that can be reached/) }],
  ]);
});

test("errors and data types among the inputs spoil only their own rows", async () => {
  const flows = [
    { error: "#DIV/0!" },
    { type: "Error", basicValue: "#N/A" },
    { error: "#REF!" },
    { type: "Double", basicValue: 0.005 },
    { type: "Entity", basicType: "Error", basicValue: "#VALUE!" },
  ];
  expect(
    (
      await addIn.call(
        "ORIFICE_ROUND",
        ORIFICE.with(
          0,
          flows.map((flow) => [flow]),
        ),
      )
    ).flat(),
  ).toEqual([
    expect.objectContaining({ error: "#DIV/0!" }),
    expect.objectContaining({ error: "#N/A" }),
    { error: "#VALUE!", message: "Q is #REF!" },
    near(5240.61, 1e-6),
    { error: "#VALUE!", message: expect.stringContaining("data type") },
  ]);
});

test("whatever cells go in, Excel gets only finite numbers, text and errors that say why", () =>
  holds(
    fc.asyncProperty(anyArguments(true), async ([id, args]) => {
      for (const value of (await addIn.call(id, args)).flat()) {
        if (typeof value === "object")
          expect(value).toMatchObject({ error: expect.stringMatching(/^#/), message: expect.stringMatching(/./) });
        else expect(typeof value === "string" || Number.isFinite(value)).toBe(true);
      }
    }),
  ));

test("the minified bundle gives just what the source gives", () => {
  const fromWire = (value) =>
    Array.isArray(value) ? value.map(fromWire) : value?.error ? new CellError(value.error) : value;
  const toWire = (value) => (value instanceof CellError ? { error: value.code, message: value.message } : value);
  return holds(
    fc.asyncProperty(anyArguments(true), async ([id, args]) => {
      const expected = spill(id, ...fromWire(args)).map((row) => row.map(toWire));
      expect(await addIn.call(id, args)).toEqual(expected);
    }),
    1500,
  );
});

test("functions.js is under 175 kB gzipped, and has no pane code or further script", () => {
  const bundle = fs.readFileSync("dist/site/functions.js");
  expect(gzipSync(bundle).length).toBeLessThan(175_000);
  expect(String(bundle)).not.toMatch(/document\.|import\(|importScripts|fetch\(/);
});

test("no script looks behind in a pattern, which Safari cannot read before 16.4", () => {
  const scripts = fs.readdirSync("dist/site", { recursive: true }).filter((file) => file.endsWith(".js"));
  expect(scripts.filter((file) => /\(\?<[=!]/.test(fs.readFileSync(`dist/site/${file}`, "utf8")))).toEqual([]);
  expect(scripts).toContain("taskpane.js");
});
