import { callsHc, withLiveCalls } from "../../src/formula/spellings";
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
  ["=OFFSET(1,2,3)", /OFFSET/],
  ["=HC.WATER([1]Sheet1!A1)", /another workbook/],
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
