import { audit } from "../../src/workbook/audit";
import { NO_WORKBOOK } from "../../src/formula/evaluate";
import { callsHc, withLiveCalls } from "../../src/formula/spellings";
import { CellError } from "../../src/cells/values";
import { formula } from "../support/cells";
import { near } from "../support/near";

test.each([
  ["=1+2*3", 7],
  ["-2^2", 4],
  ["2^3^2", 64],
  ["= ( 1 + 2 ) * 50%", 1.5],
  ['1&"""a"""&TRUE', '1"a"TRUE'],
  ['"a"="A"', true],
  ["IF(1>2,1/0,ROUND(-2.5,0))", -3],
  ["IFERROR(1/0,SUM({1,2;3,-4}))", 2],
  ['SUBSTITUTE("a,b,c",",",".",2)', "a,b.c"],
  ["@hc.water(20)", near(998.206, 1e-6)],
  ['=HC.WATER(20,5;"rho")', near(998.1, 1e-5)],
  ["=HC.WATER(20, “nu cSt”)", near(1.0034, 1e-4)],
  ['=HC.WATER(20,,"1 atm")', near(998.206, 1e-6)],
  [`1${"+1".repeat(4000)}`, 4001],
])("formula %# gives its value", (text, value) => {
  expect(formula(text)).toEqual([[value]]);
});

test.each([
  ["=HC.WATER(20", /closing "\)"/],
  ['=HC.WATER("20', /closing quote/],
  ["=HC.WATER(20))", /character 14/],
  ["=HC.WATER(35 mm)", /"mm" at character 14/],
  ["=HC.WATER({1,2;3})", /rows of an array/],
  ["=HC.PIPE(Q, d)", /Q is a name.*no workbook/],
  ["=HC.WATER(d1)", /refers to a cell/],
  ["=VLOOKUP(1,2,3)", /VLOOKUP/],
  ["=HC.WATER(Table1[T])", /table's column/],
  ["=HC.PIPE(1,5; {1,5; 2})", /";" at character/],
  ["=HC.WATER(1.500;;1,5)", /";" at character/],
  ["=HC.WATER(1.500; )", /";" at character/],
  ["(".repeat(200), /nested too deeply/],
  ["1".repeat(8193), /longer than 8192/],
])("formula %# is refused", (text, message) => {
  expect(() => formula(text)).toThrow(message);
});

test.each([
  ['=_xldudf_HC_ORIFICE_ROUND(A1,"_xldudf_HC_X(")', '=HC.ORIFICE_ROUND(A1,"_xldudf_HC_X(")'],
  ["=2*[1]!_xldudf_HC_WATER(_xldudf_HC_WATER('My sheet'!A1))", "=2*HC.WATER(HC.WATER('My sheet'!A1))"],
  ["='C:\\Add-ins\\ATPVBAEN.XLAM'!_xldudf_HC_PIPE_ID(2,40)", "=HC.PIPE_ID(2,40)"],
  ["=Book1.xlsx!_xldudf_HC_WATER(20)+_xldudf_OTHER_X(1)", "=HC.WATER(20)+_xldudf_OTHER_X(1)"],
])("the saved form %s is entered again as %s", (saved, live) => {
  expect([withLiveCalls(saved), callsHc(saved)]).toEqual([live, true]);
});

test.each(['="HC.WATER(20)"', "=OTHC.WATER(20)", "HC.WATER(20)", "='HC.X('!A1", 5])(
  "%j calls no HC function",
  (text) => {
    expect(callsHc(text)).toBe(false);
  },
);

test.each([
  ['=HC.WATER(150,"pv")>0', true, "fine", /^$/],
  ['=ROUND(HC.BEND_MITRE(1E-5,0.1,90,1000,1E-6,"K"),1)', 1.2, "outside", /Re = 127.32 is below 10000/],
  ['=ROUND(HC.SOLVE("PIPE","Re",3000,"?",0.1,1,0,1000,1E-6),2)', 0, "outside", /transition/],
  ["=HC.WATER(20)", 998.2, "differs", /998.2 is saved, but today's result is 998.206/],
  ["=HC.WATER(120)", 943, "differs", /#VALUE!: p = .*steam/],
  ["=HC.WATER(120)", new CellError("#VALUE!"), "error", /steam/],
  ["=HC.WATER(20)", new CellError("#SPILL!"), "error", /shows #SPILL!/],
  ["=IFERROR(HC.FITTING(0.005,50,1,998,1E-6),0)", 0, "error", /hides an error of HC.FITTING: d is 50/],
  ["=IFERROR(HC.WATER(120),1000)", 1000, "error", /hides.*steam/],
  ["=IF(1>2,HC.WATER(120),1000)", 1000, "fine", /^$/],
  ["=HC.WATER(RAND())", 999, "unchecked", /RAND/],
])("%s with the saved value %j is %s", (text, saved, state, reason) => {
  expect(audit(text, NO_WORKBOOK, () => [[saved]])).toEqual({
    state,
    reason: expect.stringMatching(reason),
    needsReentry: false,
  });
});
