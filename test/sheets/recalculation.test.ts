// Univer's formula engine recalculates the sheets.
import { evaluateExpression } from "../../src/equations/evaluate";
import { PRIMITIVES } from "../../src/equations/primitives";
import { FORWARD_SUBJECTS } from "../../src/hydraulics/catalogue";
import { exampleJob } from "../../src/jobs/examples";
import { subjectOf } from "../../src/jobs/job";
import { formulaOf } from "../../src/jobs/job-formula";
import { excelFormula } from "../../src/sheets/formulas/expression";
import { COLUMN } from "../../src/sheets/layout/page";
import { savedValues } from "../../src/sheets/saved-values";
import { cellsOf } from "../../src/sheets/sheet";
import { loadAddIn } from "../host/add-in";
import { formula } from "../support/cells";
import { jobOf, SPECIAL_FORMULAS } from "../support/jobs";
import { near } from "../support/near";
import { expectAgreement, GAS_FORMULAS, inputRow, SCENARIOS, sheetOf, typedInto } from "./scenarios";
import { recalculated, rowOf } from "./univer";

describe.each(SCENARIOS)("the portable sheet of %s", (_, scenarios) => {
  test("agrees with the add-in to 1e-12, on each side of each branch and rule", async () => {
    for (const scenario of scenarios()) expectAgreement(scenario, await recalculated(scenario.sheet));
  });

  test("saves those values in its file", () => {
    for (const scenario of scenarios()) {
      const values = savedValues(scenario.sheet);
      expectAgreement(scenario, (row, column) => values[row][column]);
    }
  });

  test("has only short formulas that Excel 2010 can work out", () => {
    const formulas = scenarios().flatMap(({ sheet }) => cellsOf(sheet).flatMap(({ formula }) => formula ?? []));
    const used = new Set(formulas.flatMap((formula) => formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()/g) ?? []));
    const allowed = [
      ..."AND COUNT IF IFERROR INDEX ISERROR ISNUMBER ISTEXT MATCH NA NOT OR PI ROUND SUBSTITUTE".split(" "),
      ...Object.values(PRIMITIVES).map(({ excel }) => excel),
    ];
    expect([...used].filter((name) => !allowed.includes(name))).toEqual([]);
    expect(
      formulas.filter(
        (formula) => formula.length > 8000 || formula.match(/"[^"]*"/g)?.some((text) => text.length > 257),
      ),
    ).toEqual([]);
  });
});

test("Univer and HC's own evaluator give what the trees give, for each primitive and for a table", async () => {
  const expressions = [
    ...Object.keys(PRIMITIVES).map((operator) => ({ operator, args: [{ number: 0.7 }] })),
    { by: "type", table: { gate: 8, "swing check": -50 } },
  ];
  const formulas = expressions.map((item) => excelFormula(item, { inputs: { type: "B1" }, steps: {} }));
  const sheet = { rows: formulas.map((formula) => [{ formula }, { value: "swing check" }]) };
  const expected = expressions.map((item) => near(evaluateExpression(item, { type: "swing check" }, {}), 1e-11));
  const valueAt = await recalculated(sheet);
  expect(formulas.map((_, row) => valueAt(row, 0))).toEqual(expected);
  expect(savedValues(sheet).map(([value]) => value)).toEqual(expected);
});

test.each([
  ["d0", "abc", "d0 must be a number"],
  ["d0", undefined, "d0 must be above 0"],
  ["Q", -5, "Q must not be negative"],
  ["rho", 0, "rho must be above 0"],
  ["d0", 3, "d0 = 3 in is not below d1 = 2.7677 in: the bore must be smaller than the upstream pipe"],
])("with %s typed as %j, a sheet shows why and no number", async (name, value, reason) => {
  const sheet = typedInto(sheetOf(exampleJob("ORIFICE_ROUND", "US")), "Inputs", name, value);
  const valueAt = await recalculated(sheet);
  expect(valueAt(rowOf(sheet, "Validity check"), COLUMN.symbol)).toBe(reason);
  const calculated = cellsOf(sheet).filter(
    ({ row, formula, style }) =>
      formula && ["value", "si", "result"].includes(style) && row > rowOf(sheet, "Results") && row < sheet.printedRows,
  );
  expect(new Set(calculated.map(({ row, column }) => valueAt(row, column)))).toEqual(new Set([""]));
});

test("a solved sheet names other solutions and the origin of a value only while they hold", async () => {
  const job = jobOf('=HC.SOLVE("EXPANSION_SHARP", "dPstatic", "-1000 Pa", 0.005, "DN50 sch 40", "?", 998, 1E-6)');
  const sheet = sheetOf(job);
  const changed = typedInto(typedInto(sheet, "Inputs", "d1", 2), "Inputs", "d2", 4);
  const remarks = (valueAt) => [
    ...["d1", "d2"].map((name) => valueAt(inputRow(sheet, "Inputs", name), COLUMN.note)),
    valueAt(rowOf(sheet, "Validity check"), COLUMN.symbol),
  ];
  expect(remarks(await recalculated(sheet))).toEqual([
    "DN50 sch 40",
    "Solved by HC for the target",
    expect.stringMatching(/^there are other solutions: d2 = /),
  ]);
  expect(remarks(await recalculated(changed))).toEqual([
    "Changed on this sheet",
    "Changed on this sheet",
    expect.stringMatching(/^the target is no longer met[^|]*$/),
  ]);
});

test("a portable sheet of plates in series says when they no longer leave p2", async () => {
  const sheet = typedInto(sheetOf(exampleJob("ORIFICE_STAGES", "US")), "Inputs", "Q", 270);
  expect((await recalculated(sheet))(rowOf(sheet, "Validity check"), COLUMN.symbol)).toMatch(
    /^these bores now leave [\d.]+ psia, and not p2/,
  );
});

test.each([
  [
    "speed",
    95,
    /^Q is no longer the operating point: the pump gives [\d.]+ ft, and the line needs [\d.]+ ft. Goal Seek E\d+ to 0 by Q$/,
  ],
  ["Q", 500, /^Q is outside the curve/],
])("a pump's portable sheet with %s typed as %d says so", async (name, value, message) => {
  const sheet = typedInto(sheetOf(exampleJob("PUMP_FLOW", "US")), "Inputs", name, value);
  expect((await recalculated(sheet))(rowOf(sheet, "Validity check"), COLUMN.symbol)).toMatch(message);
});

test.each(["portable", "live"])(
  "a network's %s sheet has every link and node, and each node balances",
  async (form) => {
    const job = exampleJob("NETWORK", "US");
    const sheet = sheetOf(job, form);
    const addIn = await loadAddIn();
    const valueAt = await recalculated(sheet, addIn).finally(() => addIn.close());
    const [links, nodes] = ["links US", "nodes US"].map((output) => formula(formulaOf(job, output)).slice(1));
    const printed = (title, rows, columns) =>
      rows.map((_, i) => columns.map((column) => valueAt(rowOf(sheet, title) + 2 + i, column)));
    expect(printed("Each link", links, [0, 1])).toEqual(
      links.map(([name, from, to, Q]) => [`${name}: ${from} to ${to}`, near(Q, 1e-9)]),
    );
    expect(printed("The balance at each node", nodes, [0, 1, 5])).toEqual(
      nodes.map((row) => [row[0], near(row[5], 1e-9), near(0)]),
    );
  },
);

test.each([
  [
    "G",
    500,
    /^the results no longer hold: this p2 drives [\d.]+ lb\/h, and not G = 500 lb\/h. Goal Seek E\d+ to 0 by p2/,
  ],
  ["T1", 200, /the state has changed, but the fluid's properties are still those of the first/],
])("a gas's portable sheet with %s typed as %d says so", async (name, value, message) => {
  const sheet = typedInto(sheetOf(exampleJob("GAS_PIPE", "US")), "Inputs", name, value);
  expect((await recalculated(sheet))(rowOf(sheet, "Validity check"), COLUMN.symbol)).toMatch(message);
});

test("at an impossible input, the row for Goal Seek is an error, and cannot pass for 0", async () => {
  const sheet = typedInto(sheetOf(jobOf(SPECIAL_FORMULAS[0])), "Inputs", "d0", 5);
  const valueAt = await recalculated(sheet);
  expect(valueAt(rowOf(sheet, "Pressure loss, less its target"), COLUMN.si)).toEqual({ error: "#N/A" });
});

describe("a live sheet", () => {
  let addIn;
  beforeAll(async () => (addIn = await loadAddIn()));
  afterAll(() => addIn.close());
  const jobs = [
    ...FORWARD_SUBJECTS.map(({ id }) => exampleJob(id, "US")),
    ...[...SPECIAL_FORMULAS, ...GAS_FORMULAS].map(jobOf),
  ];

  test.each(jobs.map((job) => [job.subject, job.goal?.unknown ?? "dP", job]))(
    "of %s, for %s, has calls for its values, its check and each report, besides the liquid's, and agrees",
    async (_, __, job) => {
      const sheet = sheetOf(job, "live");
      expect(
        cellsOf(sheet).filter(({ formula }) => /HC\.(?!WATER|GLYCOL|SEAWATER|BRINE|OIL)/.test(formula ?? "")).length,
      ).toBeLessThanOrEqual(2 + subjectOf(job).reports.length + Number(Boolean(job.goal)));
      expectAgreement({ sheet, job }, await recalculated(sheet, addIn), true);
    },
  );

  test("shows no number where the add-in is missing or refuses", async () => {
    const sheet = sheetOf(exampleJob("PIPE", "US"), "live");
    const steam = typedInto(sheet, "Inputs", "T", 300);
    for (const valueAt of [await recalculated(sheet), await recalculated(steam, addIn)]) {
      expect(valueAt(rowOf(sheet, "Pressure loss"), COLUMN.value)).toBe("");
      expect(valueAt(rowOf(sheet, "Validity check"), COLUMN.symbol)).toMatch(/out of range, or the add-in is missing/);
    }
  });
});
