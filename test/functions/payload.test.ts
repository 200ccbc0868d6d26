// The stand-in leaves a cell at #BUSY! where a request passes 5 MB, as Excel on the web does.
import { loadAddIn } from "../host/add-in";
import { column } from "../support/cells";

let addIn;
beforeAll(async () => (addIn = await loadAddIn()));
afterAll(() => addIn.close());

const steps = (count, from, step) => Array.from({ length: count }, (_, i) => from + i * step);
const plate = (Q, d0, rho = 998, output) => addIn.call("ORIFICE_CRANE", [Q, d0, 0.0703, rho, 1e-6, output]);

test("a typo that spoils 200,000 cases is one error", async () => {
  expect(await plate(column(...steps(100_000, 0.005, 0)), [[0.03, 0.04]], "abc")).toEqual([
    [{ error: "#VALUE!", message: expect.stringMatching(/rho/) }],
  ]);
});

test("a grid of different refusals arrives, with messages on the first", async () => {
  const result = await plate(column(...steps(160, 0.001, 1e-5)), [steps(160, 0.08, 1e-3)]);
  expect([result[0][0], result[159][159]]).toEqual([
    { error: "#VALUE!", message: expect.stringMatching(/d0 = 80 mm/) },
    { error: "#VALUE!" },
  ]);
});

test("more refusals than could be sent are one error, which names the first", async () => {
  const result = await plate(column(...steps(500, 0.001, 1e-5)), [steps(300, 0.08, 1e-3)]);
  expect(result).toEqual([[{ error: "#VALUE!", message: expect.stringMatching(/too large.*first is: d0 = 80 mm/) }]]);
});

test("200,000 numbers arrive", async () => {
  expect((await plate(column(...steps(1000, 1e-7, 1e-9)), [steps(200, 0.03, 1e-5)], 998, "Wh")).flat()).toHaveLength(
    200_000,
  );
});

test("long checks are cut short, and keep their numbers beside them", async () => {
  const result = await plate(column(...steps(60_000, 1e-8, 1e-13)), 0.01, 998, [["dP", "check"]]);
  expect([result[0], result.at(-1)]).toEqual([
    [expect.any(Number), expect.stringMatching(/estimate.*chart$/)],
    [expect.any(Number), expect.stringMatching(/^Re1 = .*…$/)],
  ]);
});

test("the stand-in does refuse a larger request", async () => {
  const bores = [steps(400, 0.06, 1e-3)];
  await expect(plate(column(...steps(400, 0.001, 1e-5)), bores)).rejects.toThrow(/#BUSY!/);
});
