import fc from "fast-check";
import {
  HydraulicsError,
  line,
  lineFlow,
  orificeIso,
  orificeIsoBore,
  orificeIsoFlow,
  pipe,
  solve,
} from "../../src/hydraulics";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { runComponent, tryCase } from "../../src/hydraulics/components/component";
import { componentRow } from "../../src/hydraulics/line/row-names";
import { dimensionsOf } from "../../src/hydraulics/line/row-types";
import { orRefusal } from "../../src/hydraulics/model/errors";
import { parameterFor } from "../../src/hydraulics/model/table";
import { canBeUnknown } from "../../src/hydraulics/solve/solve";
import { exampleOf, possibleInputs } from "../support/model-cases";
import { near } from "../support/near";
import { between, holds } from "../support/property";

const WATER = { rho: 998.2, nu: 1.0034e-6 };
const isReversible = (model, inputs) => model.parameters[0].domain === "any" && tryCase(model, { ...inputs, Q: -1e-3 });
const givenOnly = (model, inputs) =>
  Object.fromEntries(
    Object.entries(inputs).filter(
      ([name, value]) => value !== 0 || !model.parameters.find((item) => item.name === name).optional,
    ),
  );

describe.each(COMPONENTS.map((model) => [model.id, model]))("%s", (id, model) => {
  test("loses more at a higher flow", () =>
    holds(
      fc.property(possibleInputs(model), between(1.0001, 3), (inputs, factor) => {
        const Q = Math.abs(inputs.Q) || 1e-3;
        const [low, high] = [Q, Q * factor].map((flow) => runComponent(model, { ...inputs, Q: flow }).values);
        if (low.K === 0) expect(high.dP).toBe(0);
        else if (model.isIrregular?.(inputs)) expect(high.dP).toBeLessThanOrEqual(low.dP);
        else expect(high.dP).toBeGreaterThan(low.dP);
      }),
    ));

  test("loses exactly 0 at rest, and as much either way if it takes reverse flow", () =>
    holds(
      fc.property(possibleInputs(model), (inputs) => {
        expect(runComponent(model, { ...inputs, Q: 0 }).values.dP).toBe(0);
        if (isReversible(model, inputs))
          expect(
            runComponent(model, { ...inputs, Q: -inputs.Q }).values.dP + runComponent(model, inputs).values.dP,
          ).toBe(0);
      }),
      50,
    ));

  test("has a loss that does not jump through the laminar transition", () => {
    const inputs = exampleOf(model);
    const smallest = Math.min(
      ...model.parameters.filter(({ kind }) => kind === "diameter").map(({ name }) => inputs[name] || Infinity),
    );
    const lossAt = (Re) => runComponent(model, { ...inputs, Q: (Re * inputs.nu * Math.PI * smallest) / 4 }).values.dP;
    for (let Re = 1500; Re < 5000; Re += 5) {
      expect(lossAt(Re + 5) / lossAt(Re)).toBeGreaterThan(1);
      expect(lossAt(Re + 5) / lossAt(Re)).toBeLessThan(1.01);
    }
  });

  test.each(model.parameters.filter(canBeUnknown).map(({ name }) => name))(
    "is solved for %s, or says why not",
    (unknown) =>
      holds(
        fc.property(possibleInputs(model), (inputs) => {
          fc.pre(inputs.Q !== 0 && inputs[unknown] !== 0);
          const target = runComponent(model, inputs).values.dP;
          const { [unknown]: original, ...known } = inputs;
          const result = orRefusal(() =>
            solve({ component: id, output: "dP", target, unknown, inputs: givenOnly(model, known) }),
          );
          const lossAt = (value) => tryCase(model, { ...inputs, [unknown]: value })?.dP ?? target;
          if (result instanceof HydraulicsError) {
            expect(result.message).toMatch(`does not depend on ${unknown}`);
            expect([lossAt(0.9 * original), lossAt(1.1 * original)]).toEqual([
              near(target, 1e-11),
              near(target, 1e-11),
            ]);
          } else {
            expect(result.dP).toEqual(near(target, 1e-10));
            // Where the loss hardly feels an input, many values of it are the same root.
            const sameRoot = [0.3, 0.6].every(
              (part) =>
                Math.abs(lossAt(original + part * (result[unknown] - original)) - target) <= 1e-9 * Math.abs(target),
            );
            expect(sameRoot || result.warnings.some(({ code }) => code === "other-roots")).toBe(true);
          }
        }),
        40,
      ),
  );
});

test("the friction factor meets Colebrook's equation to 1e-12", () =>
  holds(
    fc.property(between(4000, 1e12), fc.oneof(fc.constant(0), between(1e-9, 0.49)), (Re, eRel) => {
      const { f } = pipe({ Q: (Re * Math.PI) / 4, d: 1, L: 1, roughness: eRel, rho: 1, nu: 1 });
      expect((-2 * Math.log10(eRel / 3.7 + 2.51 / (Re * Math.sqrt(f)))) ** -2).toEqual(near(f));
    }),
    2000,
  ));

test("the ISO plate's inverse functions invert it to 1e-10", () =>
  holds(
    fc.property(possibleInputs(orificeIso.model), fc.constantFrom("loss", "tap"), (inputs, basis) => {
      const { Q, d0, ...rest } = givenOnly(orificeIso.model, inputs);
      const differential = (result) => (basis === "loss" ? result.dP : result.dPtap);
      const dP = differential(orificeIso({ Q, d0, ...rest }));
      expect(orificeIsoFlow({ dP, basis, d0, ...rest }).Q).toEqual(near(Q, 1e-10));
      if (Q === 0) return;
      const back = orificeIsoBore({ Q, dP, basis, ...rest });
      expect(differential(back)).toEqual(near(dP, 1e-10));
      // The standard's lowest Re steps at beta = 0.56. Where C is held there, a bore on each side can be a root.
      const acrossStep = back.Re1 < 16000 * 0.56 ** 2 && (back.beta - 0.56) * (d0 / rest.d1 - 0.56) < 0;
      if (!acrossStep) expect(back.d0).toEqual(near(d0, 1e-10));
    }),
    3000,
  ));

describe("a line", () => {
  const anyRow = fc.constantFrom(...COMPONENTS).chain((model) =>
    fc
      .tuple(possibleInputs(model), fc.integer({ min: 1, max: 3 }), fc.integer({ min: -5, max: 5 }))
      .map(([inputs, n, dz]) => {
        const dimensions = givenOnly(
          model,
          Object.fromEntries(dimensionsOf(model).map(({ name }) => [name, inputs[name]])),
        );
        // A type that is named has only the dimensions that count for it.
        const type = componentRow(model.id, dimensions);
        const own = Object.entries(dimensions).filter(([name]) => parameterFor(type, name));
        return {
          model,
          inputs: { ...inputs, ...type.fixed, p1: 0, pv: 0 },
          row: { component: type.id, ...Object.fromEntries(own), n, dz },
        };
      }),
  );
  const anyLine = fc.array(anyRow, { minLength: 1, maxLength: 8 });

  test("loses the sum of its parts", () =>
    holds(
      fc.property(anyLine, between(1e-5, 0.1), (parts, Q) => {
        const result = line({ Q, rows: parts.map(({ row }) => row), ...WATER });
        const losses = parts.map(
          ({ model, inputs, row }) => row.n * runComponent(model, { ...inputs, Q, ...WATER }).values.dP,
        );
        expect(result.rows.map(({ dP }) => dP)).toEqual(losses);
        expect(result.dP).toEqual(near(losses.reduce((sum, loss) => sum + loss)));
      }),
    ));

  test.each(["loss", "static"])("gives its flow back from its %s", (basis) =>
    holds(
      fc.property(anyLine, between(1e-3, 0.1), (parts, Q) => {
        const given = { rows: parts.map(({ row }) => row), ...WATER };
        const forward = line({ Q, ...given });
        fc.pre(
          forward.dP > 1 &&
            parts.some(({ model, inputs }) => !model.isIrregular?.(inputs) && inputs.K !== 0 && inputs.L !== 0),
        );
        const name = basis === "loss" ? "dP" : "dPstatic";
        const back = lineFlow({ dP: forward[name], basis, ...given });
        expect(back[name]).toEqual(near(forward[name], 1e-9));
        if (!back.warnings.some(({ code }) => code === "other-roots")) expect(back.Q).toEqual(near(Q, 1e-8));
      }),
    ),
  );
});
