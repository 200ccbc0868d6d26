// Random plants, and the rules that their solutions must keep. Nothing here uses the network's solver.
import { line, pump } from "../../src/hydraulics";

const G = 9.80665;
const ATM = 101325;

/** Mulberry32. */
function randomFrom(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

/**
 * A tree from a tank, with more links across it and more tanks. Valves and pumps in the tree point away from the tank,
 * so every demand can be met. `isWater` keeps to the laws that EPANET shares.
 */
export function plantOf(seed, isWater = false) {
  const random = randomFrom(seed);
  const spread = (low, high) => low * (high / low) ** random();
  const pick = (items) => items[Math.floor(random() * items.length)];
  const bore = isWater ? spread(0.1, 0.5) : spread(0.004, 1);
  const usual = bore ** 2;
  const count = 2 + Math.floor(random() * 30);
  const nodes = Array.from({ length: count }, (_, i) => {
    const node = { node: `N${i}`, z: 10 * random() };
    if (!i || random() < 0.1) return { ...node, z: 30 + 60 * random(), p: ATM };
    if (random() < 0.1 && !isWater) return { ...node, emitter: (usual * spread(0.01, 0.3)) / 400 };
    return random() < 0.6 ? { ...node, demand: (usual * spread(0.03, 2)) / count } : node;
  });

  function linkOf(from, to, i) {
    const isInTree = i < count - 1;
    const d = bore * spread(0.5, 2);
    const L = d * spread(50, 3000);
    const rows = [
      isWater
        ? { component: "PIPE_HW", d, L, C: spread(90, 140) }
        : { component: "PIPE", d, L, roughness: d * spread(1e-5, 1e-2) },
    ];
    const passive = [
      { component: "FITTING", K: spread(0.1, 50) },
      { component: "LR elbow", n: 3 },
      { component: "ORIFICE_SHARP", d0: d * spread(0.3, 0.8) },
      { component: "VALVE", Kv: 2e4 * d ** 2 * spread(0.2, 2) },
      { component: "EQUIPMENT", dPrated: spread(1e3, 1e5), ...(random() < 0.5 && { Qrated: usual }) },
    ];
    if (random() < 0.6 && !isWater) rows.push(pick(passive));
    const active = [
      isWater ? { component: "FITTING", K: 0, status: "forward" } : { component: "swing check" },
      { component: "PRV", set: ATM + spread(1e5, 7e5), ...(random() < 0.5 && !isWater && { K: 3 }) },
      { component: "PUMP", curve: "C", set: spread(0.7, 1.1) },
      ...(isInTree
        ? []
        : [
            { component: "PSV", set: ATM + spread(1e5, 7e5) },
            { component: "FCV", set: usual * spread(0.01, 1) },
          ]),
    ];
    if (random() < 0.25) rows.push(pick(active));
    else if (random() < 0.5) [from, to] = [to, from];
    return { name: `L${i}`, from: `N${from}`, to: `N${to}`, rows };
  }
  const pairs = nodes.slice(1).map((_, i) => [Math.floor(random() * (i + 1)), i + 1]);
  for (let extra = random() * count; extra > 1; extra--) {
    const from = Math.floor(random() * count);
    pairs.push([from, (from + 1 + Math.floor(random() * (count - 1))) % count]);
  }
  const links = pairs.map(([from, to], i) => linkOf(from, to, i));
  const curve = [
    [0, 40],
    [2, 37],
    [6, 25],
    [20, 12],
    [200, 0],
  ].map(([Q, H]) => ({ Q: Q * usual, H }));
  const liquid = isWater ? { rho: 1000, nu: 1e-6 } : { rho: spread(700, 1300), nu: spread(1e-6, 1e-3) };
  const inputs = {
    ...liquid,
    nodes,
    links: links.flatMap(({ name, from, to, rows: [first, ...others] }) => [
      { link: name, from, to, ...first },
      ...others,
    ]),
    curves: curve.map((point, i) => (i ? point : { curve: "C", ...point })),
  };
  return { inputs, links, curve, liquid, usual };
}

/** What a link loses at a flow with its valve wide open, by LINE and PUMP. All of its rows are alike both ways. */
function openLoss({ rows }, Q, { liquid, curve }) {
  const own = rows.flatMap(({ set, ...row }) =>
    row.component === "PUMP"
      ? []
      : set
        ? row.K
          ? { component: "FITTING", K: row.K }
          : []
        : { ...row, status: undefined },
  );
  const speed = rows.find(({ component }) => component === "PUMP")?.set;
  const loss = Math.sign(Q) * line({ Q: Math.abs(Q), rows: own, ...liquid }).dH;
  return speed ? loss - pump({ Q, curve, rho: liquid.rho, speed }).H : loss;
}

/** Each rule that a result breaks by more than 1e-8 of the heads or the flows. */
export function faultsOf(plant, result) {
  const { inputs, links, liquid, usual } = plant;
  const heads = new Map(result.nodes.map(({ node, H }) => [node, H]));
  const flows = new Map(result.links.map(({ link, Q }) => [link, Q]));
  const headNoise = 1e-8 * Math.max(...[...heads.values()].map((H) => Math.abs(H ?? 0)));
  const flowNoise = 1e-8 * Math.max(usual, ...[...flows.values()].map(Math.abs));
  const faults = [];

  for (const { node, z, p, demand = 0, emitter = 0 } of inputs.nodes) {
    const net = links.reduce(
      (sum, { name, from, to }) => sum + flows.get(name) * (Number(to === node) - Number(from === node)),
      0,
    );
    const sprayed = emitter * Math.sqrt(Math.max(0, liquid.rho * G * ((heads.get(node) ?? z) - z)));
    if (!p && !(Math.abs(net - demand - sprayed) <= flowNoise)) faults.push(`continuity at ${node}`);
  }
  for (const link of links) {
    const [Q, Ha, Hb] = [flows.get(link.name), heads.get(link.from), heads.get(link.to)];
    if (Ha === undefined || Hb === undefined) {
      if (Q) faults.push(`flow with no head in ${link.name}`);
      continue;
    }
    const { component, set, status } = link.rows.at(-1);
    const e = Ha - Hb - openLoss(link, Q, plant);
    const fixed = link.rows.reduce(
      (sum, row) => sum + (row.dPrated && !row.Qrated ? row.dPrated / (liquid.rho * G) : 0),
      0,
    );
    const levelOf = (name) => inputs.nodes.find(({ node }) => node === name).z + (set - ATM) / (liquid.rho * G);
    // Above 0 where the valve must close further.
    const past =
      {
        PRV: (Hb - levelOf(link.to)) / headNoise,
        PSV: (levelOf(link.from) - Ha) / headNoise,
        FCV: (Q - set) / flowNoise,
      }[component] ?? -2;
    const isOneWay = Boolean(set || status) || component === "swing check";
    const holds = Q
      ? (Q > 0 || !isOneWay) && past <= 1 && (Math.abs(e) <= headNoise || (e > 0 && past >= -1))
      : (e <= fixed + headNoise || past >= -1) && (isOneWay || e >= -fixed - headNoise);
    if (!holds) faults.push(`the rule of ${link.name}`);
  }
  return faults;
}
