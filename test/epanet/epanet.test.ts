import fc from "fast-check";
import { jobOfImported } from "../../src/epanet/network-job";
import { readInp, solveImported } from "../../src/epanet/read-inp";
import { writeInp } from "../../src/epanet/write-inp";
import { network } from "../../src/hydraulics";
import { solutionOf } from "../../src/hydraulics/model/callable";
import { orRefusal } from "../../src/hydraulics/model/errors";
import { exampleJob } from "../../src/jobs/examples";
import { outcomeOf } from "../../src/jobs/outcome";
import { loadEpanet } from "../support/epanet";
import { near } from "../support/near";
import { plantOf } from "../support/plants";
import { holds } from "../support/property";
import { fileOf, VARIANTS } from "./files";

let epanet;
beforeAll(async () => {
  // It warns of each negative pressure.
  jest.spyOn(console, "warn").mockImplementation(() => undefined);
  epanet = await loadEpanet();
});

const read = (text) => readInp(typeof text === "string" ? Buffer.from(text) : text);
const solved = (text) => solveImported(read(text)).solution.steady;
const headsOf = ({ nodes }) => [...nodes.values()].map(({ H }) => H);

/** In m, over the nodes that have a head. */
const largestMiss = ({ nodes }, { H }) =>
  Math.max(...[...nodes.values()].map((each) => Math.abs(each.H - H.get(each.node.name)) || 0));

test.each(Object.entries(VARIANTS))(
  "%s has EPANET's heads to 1 cm, and again when it is written back",
  (_, changes) => {
    const steady = solved(fileOf(changes));
    expect(headsOf(steady).filter(Number.isNaN)).toEqual([]);
    expect(largestMiss(steady, epanet(fileOf(changes)))).toBeLessThan(0.01);
    expect(largestMiss(steady, epanet(writeInp(steady, "Back")))).toBeLessThan(0.01);
  },
);

// EPANET fails to balance some plants whose pressure valves meet, and says so, and in a few it runs a pump backwards,
// or shuts one that has no head to overcome.
// Where nothing flows, its heads come from the leaks of its shut links.
test("random water plants have EPANET's heads to 2 cm, wherever it balances them and water flows", () => {
  const isBalanced = [];
  holds(
    fc.property(fc.noBias(fc.nat()), (seed) => {
      const { steady } = solutionOf(network.model, plantOf(seed, true).inputs);
      console.warn.mockClear();
      // Asked for more than a file's accuracy, EPANET calls four in ten of them unbalanced.
      const theirs = epanet(writeInp(steady, "Plant"), 1e-5);
      const misjudgesPump = [...steady.links.values()].some(({ link: { name, pump, from, to }, edge }) => {
        const isShutDownhill = theirs.Q.get(name) < 1e-6 && theirs.H.get(to.name) < theirs.H.get(from.name);
        return pump && edge.forward && (theirs.Q.get(name) < -1e-3 || isShutDownhill);
      });
      isBalanced.push(!/unbalanced|unstable/.test(console.warn.mock.calls) && !misjudgesPump);
      const flowing = new Map([...steady.nodes].filter(([, { inflow }]) => inflow));
      if (isBalanced.at(-1)) expect(largestMiss({ nodes: flowing }, theirs)).toBeLessThan(0.02);
    }),
  );
  expect(isBalanced.filter(Boolean).length / isBalanced.length).toBeGreaterThan(0.85);
});

test("the pane's example, with its plate and its valve, keeps its heads in EPANET", () => {
  const { steady } = outcomeOf(exampleJob("NETWORK", "metric")).solution;
  expect(largestMiss(steady, epanet(writeInp(steady, "Example")))).toBeLessThan(0.001);
});

test.each(Object.entries(VARIANTS))("%s is the same as a job in the pane", (_, changes) => {
  const { steady } = outcomeOf(jobOfImported(read(fileOf(changes)))).solution;
  expect(headsOf(steady)).toEqual(headsOf(solved(fileOf(changes))).map((H) => near(H, 1e-6)));
});

const PLAIN = fileOf();

test.each([
  ["Windows' line ends and tabs", PLAIN.replaceAll("\n", "\r\n").replaceAll(" ", "\t")],
  ["the old Mac's line ends", PLAIN.replaceAll("\n", "\r")],
  [
    "small letters and comments",
    PLAIN.replace(/\[\w+\]|UNITS LPS|HEAD|PRV|CV/g, (word) => word.toLowerCase()).replaceAll("\n", " ; [END]\n\n"),
  ],
  ["a byte order mark", `\ufeff${PLAIN}`],
  ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
  ["a Windows code page", Buffer.from(`[TITLE]\nRéseau\n${PLAIN.replaceAll(/\bF\b/g, "Fé")}`, "latin1")],
  ["names in quotes, and one that is 0", PLAIN.replaceAll(/\bF\b/g, '"Far end"').replaceAll(/\bB\b/g, "0")],
  [
    "its sections in another order, and no end",
    PLAIN.replace("[END]", "")
      .split(/(?=\[)/)
      .reverse()
      .join(""),
  ],
])("a file with %s reads the same", (_, content) => {
  expect(headsOf(solved(content))).toEqual(headsOf(solved(PLAIN)));
});

test.each([
  [{ VALVES: ["V C E 100 GPV one"] }, /line \d+, in \[VALVES\]: "V" is a "GPV"/],
  [{ VALVES: ["V C E 100 PBV 5"] }, /"PBV"/],
  [{ "+OPTIONS": ["DEMAND MODEL PDA"] }, /follow the pressure/],
  [{ LEAKAGE: ["1 2 0"] }, /no leakage/],
  [{ OPTIONS: ["UNITS BBL"] }, /must be one of CFS/],
  [{ "+PIPES": ["9 A X 1 1 1"] }, /no node "X"/],
  [{ "+PIPES": ["1 A B 1 1 1"] }, /a link "1" already/],
  [{ "+PIPES": ["9 A B 10,5 1 1"] }, /with a point for its decimals/],
  [{ "+PIPES": ["9 A B 10 100"] }, /the roughness is missing/],
  [{ "+JUNCTIONS": ["G 0 1 night"] }, /no pattern "night"/],
  [{ CURVES: ["one 0 40", "one 10 45", "one 20 30"] }, /must fall/],
  [{ TANKS: ["T 50 9 1 8 10 0"] }, /must be from 1 to 8/],
  [{ STATUS: ["P CLOSED"], TANKS: ["T 50 1 1 8 10 0"] }, /demand at "A", "B".*cannot flow/],
])("%j is refused", (changes, message) => {
  expect(() => solved(fileOf(changes))).toThrow(message);
});

test.each([
  [{ RULES: ["RULE 1"] }, /change no flow at time zero: \[RULES\]/],
  [{ EXTRAS: ["1"] }, /no such sections: \[EXTRAS\]/],
  [
    {
      "+OPTIONS": ["HEADLOSS D-W"],
      PIPES: ["1 A B 400 200 0.1", "2 B C 300 150 0.1", "4 C T 200 200 0.1", "5 E D 250 100 0.1", "6 D F 150 80 0.1"],
    },
    /Colebrook/,
  ],
  [VARIANTS["a pump past its three points"], /pump "P" runs past the last point/],
])("what %j changes is named", (changes, remark) => {
  expect(read(fileOf(changes)).remarks.join(" ")).toMatch(remark);
  expect(read(PLAIN).remarks.join(" ")).not.toMatch(remark);
});

test("whatever is done to a file, it is solved or refused in words", () => {
  const files = Object.values(VARIANTS).map((changes) => fileOf(changes).split(/(\s+)/));
  const word = fc.oneof(
    fc.constantFrom(
      "",
      "\n",
      "0",
      "-1",
      "1e308",
      "1e-308",
      "[PIPES]",
      "CV",
      "OPEN",
      "A",
      "R",
      "T",
      "?",
      "-",
      "Total",
      "__proto__",
      '"',
      ";",
    ),
    fc.string(),
    fc.double().map(String),
  );
  holds(
    fc.property(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.noBias(fc.nat()), word), { minLength: 1, maxLength: 3 }),
      (words, changes) => {
        const text = changes.reduce((sofar, [place, other]) => sofar.with(place % words.length, other), words).join("");
        const steady = orRefusal(() => solved(text));
        if (steady instanceof Error) expect(steady.message.replace(/".*"/, "")).not.toMatch(/NaN|undefined|^$/);
        else expect([...steady.links.values()].filter(({ Q }) => !Number.isFinite(Q))).toEqual([]);
      },
    ),
    2000,
  );
  holds(fc.property(fc.uint8Array(), (bytes) => expect(() => readInp(bytes)).toThrow(/no EPANET input file/)));
});
