import fc from "fast-check";
import { meter } from "../../src/hydraulics/components/meters/meter";
import { meterBore, meterFlow } from "../../src/hydraulics/components/meters/meter-inverses";
import { METER_TYPE } from "../../src/hydraulics/components/meters/meter-types";
import { orificeCrane } from "../../src/hydraulics/components/orifices/orifice-crane";
import { orificeIso } from "../../src/hydraulics/components/orifices/orifice-iso";
import { orificeSharp } from "../../src/hydraulics/components/orifices/orifice-sharp";
import { valve } from "../../src/hydraulics/components/piping/valve";
import { line } from "../../src/hydraulics/line/library";
import { orificeStages } from "../../src/hydraulics/stages/orifice-stages";
import { valveKv } from "../../src/hydraulics/valves/valve-kv";
import { cell } from "../support/cells";
import { near } from "../support/near";
import { between, holds } from "../support/property";

const WATER = { rho: 998.2, nu: 1e-6, pv: 2339 };
const LIMITS = {
  incipient: "sigmaIncipient",
  critical: "sigmaCritical",
  damage: "sigmaDamage",
  choking: "sigmaChoking",
};

test("a train's bores, put into a line, lose just p1 − p2, with no plate past the limit, and one fewer would not do", () =>
  holds(
    fc.property(
      between(0.025, 0.6),
      between(0.1, 3),
      between(1.2e5, 1e6),
      between(1.5, 60),
      fc.constantFrom(...Object.keys(LIMITS)),
      between(1, 1.5),
      (d1, V, p2, ratio, level, margin) => {
        const duty = { Q: (V * Math.PI * d1 ** 2) / 4, d1, p1: p2 * ratio, p2, level, margin, ...WATER };
        const { n, d0, marginReached } = orificeStages(duty);
        const { Q, p1 } = duty;
        const result = line({
          Q,
          p1,
          ...WATER,
          rows: d0.map((bore) => ({ component: "ORIFICE_SHARP", d: d1, d0: bore })),
        });
        expect([d0.length, result.dP]).toEqual([n, near(p1 - p2, 1e-9)]);
        const inlets = [p1, ...result.rows.map(({ pressureChange }) => p1 + pressureChange)];
        const margins = d0
          .map((bore, i) => orificeSharp({ Q, d0: bore, d1, d2: d1, p1: inlets[i], ...WATER }))
          .map((plate) => plate.sigma / plate[LIMITS[level]]);
        expect(Math.min(...margins)).toEqual(near(marginReached, 1e-7));
        expect(marginReached).toBeGreaterThanOrEqual(margin * (1 - 1e-9));
        if (level === "critical")
          expect(result.warnings.filter(({ code }) => /cavitation|choking|vapour/.test(code))).toEqual([]);
        expect(orificeStages({ ...duty, margin: marginReached * 1.001 }).n).toBeGreaterThan(n);
      },
    ),
    150,
  ));

test("with one limit for all, the number of plates is that of the closed formula", () => {
  const duty = { Q: 0.005, d1: 0.1, p1: 1e7, p2: 1.5e5, margin: 1, ...WATER };
  for (const sigmaOwn of [1.5, 2, 3]) {
    const count = Math.log((duty.p1 - WATER.pv) / (duty.p2 - WATER.pv)) / Math.log(sigmaOwn / (sigmaOwn - 1));
    expect(orificeStages({ ...duty, sigmaOwn }).n).toBe(Math.ceil(count));
    expect(cell("ORIFICE_STAGES", 0.005, 0.1, 1e7, 1.5e5, 998.2, 1e-6, 2339, "n", sigmaOwn, 1)).toBe(Math.ceil(count));
  }
});

test.each([
  [{ p2: 2000 }, "would flash"],
  [{ Q: 0.06, p2: 1e4 }, "take a larger pipe"],
  [{ Q: 0.03, p1: 2.01e5 }, "too small for so small a drop"],
  [{ sigmaOwn: 20 }, "more than 30 plates"],
  [{ sigmaOwn: 0.8 }, "always above 1"],
])("a train with %j is refused", (change, reason) => {
  expect(() => orificeStages({ Q: 0.01, d1: 0.1, p1: 4e6, p2: 2e5, ...WATER, ...change })).toThrow(reason);
});

test.each([orificeIso, orificeCrane, orificeSharp].map((plate) => [plate.model.id, plate]))(
  "%s names just the worst level, alone and in a line",
  (id, plate) => {
    const shape = { d0: 0.05, d1: 0.1, ...(id === "ORIFICE_SHARP" && { d2: 0.1 }) };
    const levels = (warnings) => warnings.map(({ code }) => code).filter((code) => code.startsWith("cavitation"));
    const seen = new Set();
    for (let p1 = 6e5; p1 > 2.2e5; p1 -= 5e3) {
      const result = plate({ Q: 0.03, ...shape, p1, ...WATER });
      const worst = ["choking", "damage", "critical"].find((level) => result.sigma <= result[LIMITS[level]]);
      seen.add(worst);
      expect(levels(result.warnings)).toEqual(worst ? [`cavitation-${worst}`] : []);
      expect(levels(line({ Q: 0.03, p1, ...WATER, rows: [{ component: id, ...shape }] }).warnings)).toEqual(
        levels(result.warnings),
      );
    }
    expect(seen.size).toBe(4);
  },
);

test("a plate in reverse flow is judged at the pressure that the flow comes from", () => {
  const forward = orificeIso({ Q: 0.03, d0: 0.05, d1: 0.1, p1: 5e5, ...WATER });
  expect(orificeIso({ Q: -0.03, d0: 0.05, d1: 0.1, p1: 5e5 - forward.dP, ...WATER }).sigma).toEqual(
    near(forward.sigma),
  );
});

test("the meters' inverse functions invert them", () =>
  holds(
    fc.property(
      fc.constantFrom(...METER_TYPE.options),
      between(0.2, 0.9),
      between(1e-4, 0.3),
      fc.constantFrom("loss", "tap"),
      (type, share, Q, basis) => {
        const known = { d1: 0.2, type, rho: 998, nu: 1e-6 };
        const differential = (result) => (basis === "loss" ? result.dP : result.dPtap);
        const dP = differential(meter({ Q, d0: 0.2 * share, ...known }));
        expect(meterFlow({ dP, basis, d0: 0.2 * share, ...known }).Q).toEqual(near(Q, 1e-9));
        expect(differential(meterBore({ Q, dP, basis, ...known }))).toEqual(near(dP, 1e-9));
      },
    ),
    1000,
  ));

test("a valve of the Kv that is found loses the drop, and chokes where the sizing says", () => {
  const duty = { Q: 0.01, p1: 6e5, FL: 0.7, ...WATER };
  const { Kv, dPchoked } = valveKv({ ...duty, p2: 5e5 });
  expect(valve({ ...duty, d: 0.08, Kv })).toMatchObject({ dP: near(1e5), dPchoked: near(dPchoked), warnings: [] });
  const [choked, further] = [1.001, 1.5].map((share) => valveKv({ ...duty, p2: 6e5 - share * dPchoked }));
  expect([choked.Kv, choked.warnings.map(({ code }) => code)]).toEqual([further.Kv, ["valve-choked"]]);
});

test("a line speaks of an assumed FL only for a valve that it could choke", () => {
  const codes = (Kv) =>
    line({ Q: 0.005, p1: 5e5, ...WATER, rows: [{ component: "VALVE", d: 0.05, Kv }] }).warnings.map(({ code }) => code);
  expect([codes(100), codes(12), codes(8.5)]).toEqual([[], ["assumed-FL"], ["valve-choked", "assumed-FL"]]);
});
