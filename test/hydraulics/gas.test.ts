// What must hold for any gas, on seeded random cases.
import fc from "fast-check";
import * as hc from "../../src/hydraulics";
import { between, holds } from "../support/property";

const state = fc.oneof(
  fc.record({
    gas: fc.constantFrom("air", "nitrogen", "hydrogen", "argon", "methane 90 %, ethane 6 %, nitrogen 4 %"),
    p1: between(2e5, 4e6),
    T1: between(10, 200),
  }),
  fc.record({ gas: fc.constant("steam"), p1: between(2e5, 4e6), T1: between(260, 500) }),
);
const plate = fc.record({ d0: between(0.01, 0.06), d1: fc.constant(0.1), t: fc.constantFrom(0, 0.25) });
const run = fc.record({
  d: between(0.02, 0.2),
  L: between(1, 500),
  roughness: between(1e-7, 1e-4),
  K: between(0.01, 10),
});
const meter = fc.record({
  d0: between(0.08, 0.14),
  d1: fc.constant(0.2),
  type: fc.constantFrom("corner", "flange", "ISA 1932", "long radius", "venturi cast", "wedge", "cone"),
});

const expectSame = (value, expected, tolerance) => expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);

test.each([
  ["a plate", plate, hc.gasOrificeFlow],
  ["a pipe", run, hc.gasPipeFlow],
])("the flow through %s rises as p2 falls, and then stays choked", (_, shape, flow) =>
  holds(
    fc.property(state, shape, (inlet, sizes) => {
      const at = (p2) => flow({ ...inlet, ...sizes, p2 });
      const { G: choked, pChoked } = at(1);
      const flows = [0.99, 0.8, 0.6, 0.4, 0.2, 0.05].map((part) => at(pChoked + part * (inlet.p1 - pChoked)).G);
      flows.forEach((G, i) => expect(G).toBeLessThanOrEqual((flows[i + 1] ?? choked) * (1 + 1e-9)));
      expect(flows[0]).toBeLessThan(flows[1]);
      for (const part of [0.99, 0.5]) expectSame(at(part * pChoked).G, choked, 1e-9);
    }),
  ),
);

describe("the inverse functions invert", () => {
  test("a plate", () =>
    holds(
      fc.property(state, plate, between(0.8, 0.999), (inlet, { d0, ...sizes }, ratio) => {
        const [given, p2] = [{ ...inlet, ...sizes }, ratio * inlet.p1];
        const { G } = hc.gasOrificeFlow({ ...given, d0, p2 });
        expectSame(hc.gasOrifice({ ...given, d0, G }).dP, inlet.p1 - p2, 1e-7);
        expectSame(hc.gasOrificeBore({ ...given, G, p2 }).d0, d0, 1e-8);
      }),
    ));

  test("a pipe", () =>
    holds(
      fc.property(state, run, between(0.8, 0.999), (inlet, sizes, ratio) => {
        const { G } = hc.gasPipeFlow({ ...inlet, ...sizes, p2: ratio * inlet.p1 });
        const { pChoked, dP } = hc.gasPipe({ ...inlet, ...sizes, G: G * (1 - 1e-12) });
        fc.pre(pChoked < 0.75 * inlet.p1);
        expectSame(dP, (1 - ratio) * inlet.p1, 1e-7);
      }),
    ));

  test("a meter", () =>
    holds(
      fc.property(
        state,
        meter,
        between(0.001, 0.03),
        fc.constantFrom("tap", "loss"),
        (inlet, { d0, ...sizes }, part, basis) => {
          const given = { ...inlet, ...sizes, basis, dP: (basis === "tap" ? 5 : 0.3) * part * inlet.p1 };
          const { G } = hc.gasMeterFlow({ ...given, d0 });
          expectSame(hc.gasMeter({ ...inlet, ...sizes, d0, G })[basis === "tap" ? "dPtap" : "dP"], given.dP, 1e-8);
          expectSame(hc.gasMeterBore({ ...given, G }).d0, d0, 1e-8);
        },
      ),
    ));
});

describe("at a small differential a result tends to its liquid twin's", () => {
  const PART = 1e-4;
  const twin = (inlet, G) => {
    const { rho, nu } = hc.gas({ gas: inlet.gas, p: inlet.p1, T: inlet.T1 });
    return { Q: G / rho, rho, nu };
  };

  test("a meter", () =>
    holds(
      fc.property(state, meter, (inlet, sizes) => {
        const { G } = hc.gasMeterFlow({ ...inlet, ...sizes, dP: PART * inlet.p1, basis: "tap" });
        const given = { ...twin(inlet, G), ...sizes };
        const isPlate = ["corner", "flange"].includes(sizes.type);
        const liquid = isPlate
          ? hc.orificeIso({ ...twin(inlet, G), d0: sizes.d0, d1: sizes.d1, taps: sizes.type })
          : hc.meter(given);
        expectSame(liquid.dPtap, PART * inlet.p1, 3 * PART);
      }),
    ));

  test("a pipe", () =>
    holds(
      fc.property(state, run, (inlet, { K, ...sizes }) => {
        const { G } = hc.gasPipeFlow({ ...inlet, ...sizes, K: K + 1, p2: (1 - PART) * inlet.p1 });
        const liquid = twin(inlet, G);
        const dP = hc.pipe({ ...liquid, ...sizes }).dP + hc.fitting({ ...liquid, d: sizes.d, K: K + 1 }).dP;
        expectSame(dP, PART * inlet.p1, 3 * PART);
      }),
    ));

  test("a plate", () =>
    holds(
      fc.property(state, plate, (inlet, { t, ...sizes }) => {
        const { G } = hc.gasOrificeFlow({ ...inlet, ...sizes, t, p2: (1 - PART) * inlet.p1 });
        const given = { ...twin(inlet, G), ...sizes };
        if (!t) return expectSame(hc.orificeIso({ ...given, taps: "corner" }).dP, PART * inlet.p1, 3 * PART);
        // The gas's model has a fixed friction factor of 0.02 in the bore.
        const { dP, K0, Kfriction, f } = hc.orificeThick({ ...given, d2: sizes.d1, t });
        expectSame(dP * (1 + (Kfriction / K0) * (0.02 / f - 1)), PART * inlet.p1, 3 * PART);
      }),
    ));

  test("a valve", () =>
    holds(
      fc.property(state, between(0.3, 0.9), (inlet, xT) => {
        const ends = { p1: inlet.p1, p2: (1 - PART) * inlet.p1 };
        const { Kv } = hc.gasValveKv({ ...inlet, ...ends, G: 5, xT });
        expectSame(Kv, hc.valveKv({ ...twin(inlet, 5), ...ends, pv: 0, FL: 0.9 }).Kv, 3 * PART);
      }),
    ));
});
