import fc from "fast-check";
import { lineFlow, network, pumpFlow } from "../../src/hydraulics";
import { near } from "../support/near";
import { faultsOf, plantOf } from "../support/plants";
import { between, holds } from "../support/property";

const SEEDS = fc.noBias(fc.integer({ min: 0, max: 1e9 }));
const WATER = { rho: 998, nu: 1e-6 };
const ATM = 101325;

test("random plants keep energy, continuity and each valve's rule to 1e-8", () => {
  const states = new Set();
  holds(
    fc.property(SEEDS, (seed) => {
      const plant = plantOf(seed);
      const result = network(plant.inputs);
      for (const { state } of result.links) states.add(state);
      expect(faultsOf(plant, result)).toEqual([]);
    }),
    500,
  );
  expect([...states].sort()).toEqual(["open", "regulating", "shut"]);
});

test("those rules notice a flow that is off by 1e-6", () => {
  const plant = plantOf(1832);
  const result = network(plant.inputs);
  const links = result.links.map((link) => ({ ...link, Q: link.Q * (1 + 1e-6) }));
  expect(faultsOf(plant, { ...result, links })).not.toEqual([]);
});

test.each([1832, 4192, 6509])("plant %i, whose dead ends are left with flows that underflow, is solved", (seed) => {
  const plant = plantOf(seed);
  expect(faultsOf(plant, network(plant.inputs))).toEqual([]);
});

const ANY_LINE = fc.record({
  d: between(0.005, 1),
  L: between(1, 1e4),
  beta: between(0.3, 0.8),
  head: between(0.01, 300),
  nu: between(3e-7, 1e-3),
});
const rowsOf = ({ d, L, beta }) => [
  { component: "ENTRANCE_ROUND", d, r: 0.1 * d },
  { component: "PIPE", L, roughness: 1e-4 * d },
  { component: "ORIFICE_ROUND", d0: beta * d, r: 0.02 * d },
  { component: "CONTRACTION_SHARP", d2: 0.8 * d },
  { component: "globe valve" },
  { component: "EXIT_SHARP" },
];
const asLink = ([first, ...others], from = "A", to = "B") => [{ link: "L", from, to, ...first }, ...others];
const tanks = (z) => [
  { node: "A", z, p: ATM },
  { node: "B", p: ATM },
];

test("one link carries what LINE_FLOW gives", () =>
  holds(
    fc.property(ANY_LINE, (given) => {
      const [rows, liquid] = [rowsOf(given), { rho: 900, nu: given.nu }];
      const { Q } = network({ links: asLink(rows), nodes: tanks(given.head), of: "L", ...liquid });
      expect(Q).toEqual(near(lineFlow({ dP: 900 * 9.80665 * given.head, basis: "loss", rows, ...liquid }).Q, 1e-9));
    }),
  ));

test("backwards, a link is the line of its mirrored rows, and says so", () => {
  const [d, L] = [0.1, 30];
  const mirroredRows = [
    { component: "ENTRANCE_SHARP", d: 0.08 },
    { component: "globe valve" },
    { component: "EXPANSION_SHARP", d2: d },
    { component: "ORIFICE_SHARP", d0: 0.05 },
    { component: "PIPE", L, roughness: 1e-5 },
    { component: "EXIT_SHARP" },
  ];
  const { Q, warnings } = network({
    links: asLink(rowsOf({ d, L, beta: 0.5 }), "B", "A"),
    nodes: tanks(5),
    of: "L",
    ...WATER,
  });
  expect(Q).toEqual(near(-lineFlow({ dP: 998 * 9.80665 * 5, basis: "loss", rows: mirroredRows, ...WATER }).Q, 1e-9));
  expect(warnings.filter(({ code }) => code === "runs-backwards")).toHaveLength(4);
});

const CURVE = [
  [0, 42],
  [40, 40],
  [80, 34],
  [110, 26],
].map(([Q, H]) => ({ Q: Q / 3600, H }));

test("a pump in a link runs where PUMP_FLOW has it, with the same NPSH and pressures", () => {
  const rows = [
    { component: "ENTRANCE_SHARP", d: 0.15, dz: -2 },
    { component: "PIPE", L: 6, roughness: 4.5e-5 },
    { component: "PUMP" },
    { component: "PIPE", d: 0.1, L: 150, roughness: 4.5e-5, dz: 18 },
    { component: "EXIT_SHARP" },
  ];
  const liquid = { ...WATER, pv: 2339 };
  const alone = pumpFlow({ curve: CURVE, rows, p1: ATM, p2: ATM, speed: 0.9, ...liquid });
  const inLink = network({
    links: asLink(rows.with(2, { component: "PUMP", set: 0.9 })),
    nodes: tanks(-16),
    curves: CURVE,
    of: "L",
    ...liquid,
  });
  const names = ["Q", "H", "NPSHa", "pSuction", "pDischarge"];
  expect(names.map((name) => inLink[name])).toEqual(names.map((name) => near(alone[name], 1e-9)));
});

test("the plates and valves that balance a circuit, put back in, give each branch its flow", () =>
  holds(
    fc.property(
      fc.array(fc.record({ L: between(5, 100), Q: between(5e-4, 3e-3), kind: fc.nat(3) }), {
        minLength: 1,
        maxLength: 6,
      }),
      (branches) => {
        const sized = [
          { component: "ORIFICE_SHARP" },
          { component: "ORIFICE_ISO", n: 2 },
          { component: "ORIFICE_THICK", t: 0.01, roughness: 0 },
          { component: "VALVE" },
        ];
        const nameOf = (kind) => (kind === 3 ? "Kv" : "d0");
        const circuit = (size) =>
          network({
            links: [
              { link: "P", from: "S", to: "D", component: "PUMP" },
              ...branches.flatMap(({ L, Q, kind }, i) => [
                { link: `B${i}`, from: "D", to: "S", component: "PIPE", d: 0.05, L, roughness: 4.5e-5 },
                { ...sized[kind], ...size(nameOf(kind), Q, i) },
              ]),
            ],
            nodes: [{ node: "S", p: 3e5 }, { node: "D" }],
            curves: CURVE,
            ...WATER,
          }).links.slice(1);
        const found = circuit((name, set) => ({ [name]: "?", set }));
        expect(circuit((name, _, i) => ({ [name]: found[i][name] })).map(({ Q }) => Q)).toEqual(
          branches.map(({ Q }) => near(Q, 1e-8)),
        );
      },
    ),
    100,
  ));

test("a network that is too densely meshed is refused", () => {
  const count = 2000;
  const links = Array.from({ length: 5 * count }, (_, i) => {
    const from = i % count;
    const to = (from + 1 + (((i * i * 7919 + 13 * i) % 1_000_003) % (count - 1))) % count;
    return { from: `N${from}`, to: `N${to}`, component: "FITTING", d: 0.1, K: 1 };
  });
  const nodes = Array.from({ length: count }, (_, i) => ({ node: `N${i}`, ...(!i && { p: ATM }) }));
  expect(() => network({ links, nodes, ...WATER })).toThrow(/too densely meshed/);
});
