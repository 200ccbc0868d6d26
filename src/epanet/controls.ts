// The simple controls that act at time zero.
import { settingIn, type InpLink } from "./inp-links";
import { named, type InpNode } from "./inp-nodes";
import { secondsIn, type Options } from "./options";
import { linesIn, shortQuote, type Sections } from "./sections";

/** One that acts once a junction's pressure is known. */
export interface PressureControl {
  node: InpNode;
  /** Takes the node's head over its level, in m. Gives whether that changed the link. */
  act(pressureHead: number): boolean;
}

const DAY = 86_400;

function change(link: InpLink, { isClosed, setting }: Pick<InpLink, "isClosed" | "setting">): boolean {
  const differs = link.isClosed !== isClosed || (!isClosed && link.type !== "pipe" && link.setting !== setting);
  Object.assign(link, { isClosed, setting });
  return differs;
}

/** Applies those on the time and on a tank's level, and gives the others. */
export function applyControls(
  sections: Sections,
  nodes: Map<string, InpNode>,
  links: Map<string, InpLink>,
  options: Options,
): PressureControl[] {
  return linesIn(sections, "CONTROLS").flatMap((line): PressureControl[] => {
    if (line.keyword(line.words.length - 1) === "DISABLED") return [];
    const link = named(links, line, 1, "link");
    const setting = settingIn(line, 2, link);
    if (/^(CLOCK)?TIME/.test(line.keyword(4))) {
      const seconds = secondsIn(line, 5);
      if (line.keyword(4).startsWith("TIME") ? !seconds : (seconds - options.startClock) % DAY === 0)
        change(link, setting);
      return [];
    }
    const node = named(nodes, line, 5, "node");
    const side = ["BELOW", "ABOVE"].indexOf(line.keyword(6));
    if (side < 0) throw line.fault("a control on a node needs ABOVE or BELOW");
    const limit = line.value(7, "the limit");
    const isReached = (value: number): boolean => (side ? value >= limit : value <= limit);
    if (node.depth === undefined)
      return [{ node, act: (head) => isReached(head / options.headPerPressure) && change(link, setting) }];
    if (!node.isTank) throw line.fault(`${shortQuote(node.id)} is a reservoir, whose level cannot control a link`);
    if (isReached(node.depth)) change(link, setting);
    return [];
  });
}
