// Each parser is given what it should read, which it must read rightly, and noise, which it must read or refuse.
import fc from "fast-check";
import { callFunction } from "../../src/cells/call-function";
import { evaluate } from "../../src/formula/evaluate";
import { readTypedFormula } from "../../src/formula/read";
import { FormulaError } from "../../src/formula/syntax";
import { literal } from "../../src/formula/write";
import { HydraulicsError, line } from "../../src/hydraulics";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { componentRow } from "../../src/hydraulics/line/row-names";
import { dimensionsOf } from "../../src/hydraulics/line/row-types";
import { KINDS } from "../../src/hydraulics/model/kinds";
import { parameterFor } from "../../src/hydraulics/model/table";
import { exampleJob } from "../../src/jobs/examples";
import { formulaOf } from "../../src/jobs/job-formula";
import { outcomeOf } from "../../src/jobs/outcome";
import { readJob } from "../../src/jobs/read-job";
import { linkFragment, readLink } from "../../src/taskpane/state/link";
import { initialState } from "../../src/taskpane/state/pane-state";
import { parseState, serializeState, UnreadableState } from "../../src/taskpane/state/stored-format";
import { parseQuantity } from "../../src/units/parse-quantity";
import { anyArguments } from "../support/any-cells";
import { formula, isError } from "../support/cells";
import { jobOf, SPECIAL_FORMULAS } from "../support/jobs";
import { possibleInputs } from "../support/model-cases";
import { near } from "../support/near";
import { holds } from "../support/property";

/** The result, or undefined for a refusal of one of the expected kinds. */
function orRefusal(work, ...kinds) {
  try {
    return work();
  } catch (error) {
    if (!kinds.some((kind) => error instanceof kind)) throw error;
    expect(error.message).toMatch(/\w+ \w+/);
    return undefined;
  }
}

/** A job is refused in words, or its formula gives the result that it does. */
function expectResultOrReason(job) {
  const outcome = orRefusal(() => outcomeOf(job), HydraulicsError);
  if (!outcome) return;
  const name = "dP" in outcome.values ? "dP" : outcome.subject.outputs[0].name;
  expect(formula(formulaOf(job, name))).toEqual([[near(outcome.values[name], 1e-9)]]);
}

const soupOf = (pieces) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 9 },
        { arbitrary: fc.string({ unit: "binary", maxLength: 2 }), weight: 1 },
      ),
      { maxLength: 12 },
    )
    .map((parts) => parts.join(""));

/** A text with a few pieces cut out and others put in. */
const damaged = (texts, pieces) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", ...pieces)), { minLength: 1, maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce(
        (sofar, [at, cut, piece]) =>
          sofar.slice(0, at % (sofar.length + 1)) + piece + sofar.slice((at % (sofar.length + 1)) + cut),
        text,
      ),
    );

describe("quantities", () => {
  const LOCALES = ["en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pl-PL", "en-IN"].flatMap((locale) =>
    [true, false].map((useGrouping) => new Intl.NumberFormat(locale, { useGrouping, maximumFractionDigits: 6 })),
  );

  test("a number as any locale writes it is read rightly, or refused", () =>
    holds(
      fc.property(
        fc.integer({ min: -1e9, max: 1e9 }),
        fc.nat(6),
        fc.constantFrom(...LOCALES),
        fc.constantFrom("", " ", "\u00a0"),
        (digits, decimals, locale, space) => {
          const value = Number(`${digits}e-${decimals}`);
          const text = locale.format(value);
          const read = orRefusal(() => parseQuantity(`${text}${space}mm`, "length"), HydraulicsError);
          // A single point is always the decimal point, as docs/functions.md says.
          if (/^\D?\d+\.\d+$/.test(text)) expect(read.value).toBe(Number(text));
          else if (/^\D?[1-9]\d{0,2},\d{3}$/.test(text) || /,\d\d,/.test(text)) expect(read).toBeUndefined();
          else expect(read.value).toBe(value);
        },
      ),
      3000,
    ));

  test("noise is refused, or every digit before the unit is in the number", () => {
    const pieces = [
      ..."0123456789.,/-+e '\"½²×^",
      "000",
      "mm",
      "in",
      "m3/h",
      "barg",
      "DN",
      "sch",
      "40",
      "steel",
      "%",
      "SG",
    ];
    holds(
      fc.property(soupOf(pieces), fc.constantFrom(...Object.keys(KINDS)), (text, kind) => {
        const read = orRefusal(() => parseQuantity(text, kind), HydraulicsError);
        if (!read) return;
        expect(Number.isFinite(read.value)).toBe(true);
        const plain = /^[ +-]*([\d.,' ]{1,15})(mm|in|barg|%|SG)? *$/.exec(text);
        const significant = (digits) => digits.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
        if (plain) expect(significant(String(read.value))).toBe(significant(plain[1]));
      }),
      10_000,
    );
  });
});

describe("formula text", () => {
  const { sum } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.integer({ min: 1, max: 99 }).map(String),
      tie("sum").map((text) => `(${text})`),
    ),
    sum: fc
      .tuple(
        tie("atom"),
        fc.array(fc.tuple(fc.constantFrom("+", " - ", "*", " / ", "* -"), tie("atom")), { maxLength: 3 }),
      )
      .map((parts) => parts.flat(2).join("")),
  }));

  /** JavaScript's own answer, with each divisor watched: 1/(1/0) is 0 there, and an error in Excel. */
  function inJavaScript(text) {
    let dividedByZero = false;
    const divisor = (value) => ((dividedByZero ||= value === 0), value);
    const watched = text.replace(/ \/ (\d+)/g, " / ($1)").replaceAll(" / (", " / divisor(");
    const value = new Function("divisor", `return ${watched}`)(divisor);
    return dividedByZero ? "#DIV/0!" : value;
  }

  test("arithmetic gives what JavaScript gives", () =>
    holds(
      fc.property(sum, (text) => {
        const [[value]] = formula(text);
        expect(isError(value) ? value.code : value).toBe(inJavaScript(text));
      }),
    ));

  test("a division by zero is an error, even where JavaScript goes on", () => {
    expect(formula("1 / (1 / (2 - 2))")[0][0].code).toBe("#DIV/0!");
  });

  test("any text comes back from its literal", () =>
    holds(
      fc.property(fc.string({ unit: "binary" }), (text) => void expect(formula(`=${literal(text)}`)).toEqual([[text]])),
      1000,
    ));

  test("noise and damaged formulas are read or refused", () => {
    const pieces = [
      ..."(){},;\"'!:#$@%^&<>=-[]?0",
      "HC.WATER(",
      "HC.SOLVE(",
      "IF(",
      "SUM(",
      "A1",
      "1E9",
      "#N/A",
      "TRUE",
      "constructor(",
    ];
    holds(
      fc.property(fc.oneof(soupOf(pieces), damaged(fc.constantFrom(...SPECIAL_FORMULAS), pieces)), (text) => {
        const result = orRefusal(() => evaluate(readTypedFormula(text).root), FormulaError);
        if (!result || isError(result[0][0])) return;
        const read = orRefusal(() => readJob({ formula: readTypedFormula(text) }), FormulaError, HydraulicsError);
        if (read) expectResultOrReason(read.job);
      }),
      3000,
    );
  });
});

describe("line tables", () => {
  const anyRow = fc.constantFrom(...COMPONENTS).chain((model) =>
    possibleInputs(model).map((inputs) => ({
      component: model.id,
      ...Object.fromEntries(
        dimensionsOf(model)
          .filter(({ name, optional }) => inputs[name] || !optional)
          .filter(({ name }) => name === "type" || parameterFor(componentRow(model.id, { type: inputs.type }), name))
          .map(({ name }) => [name, inputs[name]]),
      ),
    })),
  );
  const LENGTHS = ["d", "d0", "d1", "d2", "r", "L", "t", "roughness"];

  test("a table in any order, case and padding gives the library's loss", () =>
    holds(
      fc.property(fc.array(anyRow, { minLength: 1, maxLength: 6 }), fc.infiniteStream(fc.nat()), (rows, dice) => {
        const pick = (...options) => options[dice.next().value % options.length];
        const blank = pick(0, null, "");
        const names = [...new Set([...rows.flatMap(Object.keys), "remarks"])]
          .map((name) => [dice.next().value, name])
          .sort((a, b) => a[0] - b[0])
          .map(([, name]) => name);
        const header = names.map(
          (name) =>
            pick(name, name.toUpperCase(), ` ${name}`) + (LENGTHS.includes(name) ? pick(" [mm]", "(MM)", " mm") : ""),
        );
        // A bare flow is guarded against the bore.
        const plain = (row, name) => (name === "Qrated" ? `${row[name]} m3/s` : row[name]);
        const cellOf = (row, name) =>
          !row[name] ? blank : !LENGTHS.includes(name) ? plain(row, name) : pick(row[name] * 1000, `${row[name]} m`);
        const gap = () => Array(pick(0, 0, 1)).fill(names.map(() => blank));
        const table = [...gap(), header, ...rows.flatMap((row) => [...gap(), names.map((name) => cellOf(row, name))])];
        const expected = line({ Q: 1e-3, rows, rho: 998, nu: 1e-6 }).dP;
        expect(callFunction("LINE", [[["1 L/s"]], table, [[998]], [[1e-6]]])).toEqual([[near(expected, 1e-9)]]);
      }),
    ));

  test("any cells, in any function, give only finite numbers, text and errors that say why", () =>
    holds(
      fc.property(anyArguments(), ([id, args]) => {
        const cells = callFunction(id, args).flat();
        expect(
          cells.filter((cell) => !(isError(cell) ? cell.message : typeof cell === "string" || Number.isFinite(cell))),
        ).toEqual([]);
      }),
      10_000,
    ));
});

describe("links", () => {
  const jobs = [...SPECIAL_FORMULAS.map(jobOf), ...COMPONENTS.map(({ id }) => exampleJob(id, "US"))];
  const states = fc.constantFrom(...jobs).map((job) => ({ ...initialState(), job }));

  test("a case comes back whole, whatever was typed", () =>
    holds(
      fc.property(states, fc.string({ unit: "binary" }), (state, text) => {
        const name = "Q" in state.job.fields ? "Q" : Object.keys(state.job.fields)[0];
        const fields = { ...state.job.fields, [name]: { ...state.job.fields[name], text } };
        const typed = { ...state, job: { ...state.job, fields } };
        expect(readLink(linkFragment(typed))).toEqual(typed);
      }),
    ));

  test("a link that is cut short is refused", () =>
    holds(
      fc.property(states.map(linkFragment), fc.nat(), (link, at) => {
        expect(() => readLink(link.slice(0, 6 + (at % (link.length - 6))))).toThrow(UnreadableState);
      }),
    ));

  test("a link with a letter changed is refused, or is the same case", () =>
    holds(
      fc.property(states, fc.nat(), fc.constantFrom(..."AMNQgw04-_"), (state, at, letter) => {
        const link = linkFragment(state);
        const index = 6 + (at % (link.length - 6));
        expect([undefined, state]).toContainEqual(
          orRefusal(() => readLink(link.slice(0, index) + letter + link.slice(index + 1)), UnreadableState),
        );
      }),
      2000,
    ));

  test("damaged content is refused, or opens as a job that can be run", () =>
    holds(
      fc.property(damaged(states.map(serializeState), [...'{}[],:"0', "null", '"__proto__":1,', '"LINE"']), (json) => {
        const state = orRefusal(() => parseState(json), UnreadableState);
        if (state) expectResultOrReason(state.job);
      }),
      3000,
    ));

  test("a link past the limit is refused unread", () => {
    expect(() => readLink(`#case=${"A".repeat(1_000_001)}`)).toThrow(/too long/);
  });
});
