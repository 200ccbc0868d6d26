// The pipes, pumps and valves of a file at time zero, in its own units.
import { HydraulicsError } from "../hydraulics/model/errors";
import { MOST_LINKS } from "../hydraulics/network/tables";
import { named, newId, type InpNode } from "./inp-nodes";
import type { Options } from "./options";
import { byId, InpLine, linesIn, shortQuote, type Sections } from "./sections";

const VALVE_TYPES = ["PRV", "PSV", "FCV", "TCV"] as const;

export interface InpLink {
  id: string;
  from: InpNode;
  to: InpNode;
  type: "pipe" | "pump" | (typeof VALVE_TYPES)[number];
  isClosed: boolean;
  isCheckValve?: boolean;
  L?: number;
  d?: number;
  roughness?: number;
  K?: number;
  curve?: string;
  power?: number;
  /** A pump's speed, or a valve's setting. A valve without one is fixed open. */
  setting?: number;
}

type Own = Omit<InpLink, "id" | "from" | "to">;

function pipeOf(line: InpLine): Own {
  const hasK = line.words.length > 7 || line.isNumber(6);
  const status = line.keyword(hasK ? 7 : 6) || "OPEN";
  if (!["OPEN", "CLOSED", "CV"].includes(status))
    throw line.fault(`${shortQuote(status)} is neither a minor loss nor OPEN, CLOSED or CV`);
  const [L, d, roughness] = ["length", "diameter", "roughness"].map((what, i) =>
    line.value(i + 3, `the ${what}`, "positive"),
  );
  return {
    type: "pipe",
    L,
    d,
    roughness,
    K: hasK ? line.value(6, "the minor loss", "nonNegative") : 0,
    isClosed: status === "CLOSED",
    isCheckValve: status === "CV",
  };
}

/** The index of the word that follows a pump's keyword, or 0. */
const after = (line: InpLine, keyword: string): number =>
  line.words.findIndex((_, i) => i > 2 && i % 2 && line.keyword(i).startsWith(keyword)) + 1;

function pumpOf(line: InpLine, curves: Map<string, InpLine[]>): Own {
  const stray = line.words.find((_, i) => i > 2 && i % 2 && !/^(HEAD|POWE|SPEE|PATT)/.test(line.keyword(i)));
  if (stray) throw line.fault(`${shortQuote(stray)} is not HEAD, POWER, SPEED or PATTERN`);
  const [head, power, speed] = ["HEAD", "POWE", "SPEE"].map((keyword) => after(line, keyword));
  if (!head === !power) throw line.fault("a pump needs either HEAD or POWER");
  const setting = speed ? line.value(speed, "the speed", "nonNegative") : 1;
  const drive = head
    ? { curve: named(curves, line, head, "curve")[0].words[0] }
    : { power: line.value(power, "the power", "positive") };
  return { type: "pump", ...drive, setting, isClosed: !setting };
}

function valveOf(line: InpLine): Own {
  const type = VALVE_TYPES.find((each) => each === line.word(4, "the type").toUpperCase());
  if (!type)
    throw line.fault(
      `${shortQuote(line.words[0])} is a ${shortQuote(line.keyword(4))}, and HC has only ${VALVE_TYPES.join(", ")}`,
    );
  const setting = line.value(5, "the setting", type === "FCV" || type === "TCV" ? "nonNegative" : "any");
  return {
    type,
    d: line.value(3, "the diameter", "positive"),
    setting,
    K: line.value(6, "the minor loss", "nonNegative", 0),
    isClosed: false,
  };
}

/** What the word at an index makes of a link: OPEN, CLOSED, a speed or a setting. */
export function settingIn(line: InpLine, index: number, link: InpLink): Pick<InpLink, "isClosed" | "setting"> {
  const word = line.keyword(index);
  if (link.isCheckValve) throw line.fault(`${shortQuote(link.id)} is a check valve, and takes no status`);
  if (word === "ACTIVE") return { isClosed: false, setting: link.setting };
  if (word === "OPEN" || word === "CLOSED")
    return { isClosed: word === "CLOSED", setting: link.type === "pump" ? 1 : undefined };
  const setting = line.value(index, "the status", "nonNegative");
  return { isClosed: !setting && (link.type === "pump" || link.type === "pipe"), setting };
}

export function readLinks(
  sections: Sections,
  nodes: Map<string, InpNode>,
  { factorOf }: Options,
): Map<string, InpLink> {
  const curves = byId(linesIn(sections, "CURVES"));
  const lines = linesIn(sections, "PIPES", "PUMPS", "VALVES");
  if (lines.length > MOST_LINKS)
    throw new HydraulicsError(`the network has ${lines.length} links, and the limit is 10,000`);
  const links = new Map<string, InpLink>();
  for (const line of lines) {
    const id = newId(links, line, "link");
    const [from, to] = [1, 2].map((index) => named(nodes, line, index, "node"));
    const own =
      line.section === "PIPES" ? pipeOf(line) : line.section === "PUMPS" ? pumpOf(line, curves) : valveOf(line);
    links.set(id, { id, from, to, ...own });
  }
  for (const line of linesIn(sections, "STATUS")) {
    if (line.words.length > 2) throw line.fault("HC takes the status of one link in a line, and no range");
    const link = named(links, line, 0, "link");
    Object.assign(link, settingIn(line, 1, link));
  }
  for (const line of linesIn(sections, "PUMPS").filter((each) => after(each, "PATT"))) {
    const setting = factorOf(line, after(line, "PATT"));
    if (setting === undefined || setting < 0) throw line.fault("the pump's pattern gives no speed");
    Object.assign(named(links, line, 0, "link"), { setting, isClosed: !setting });
  }
  return links;
}
