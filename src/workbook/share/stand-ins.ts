// What takes the place of each HC call in a formula.
import type { Grid } from "../../cells/values";
import { LONGEST_FORMULA } from "../../formula/parse";
import { hcId, ifReadable, nodesOf, type FunctionCall, type Node, type Place } from "../../formula/syntax";
import { edited } from "../file/xml";
import type { AddedSheet } from "./added-sheet";
import { addNative, nativeCase } from "./native-call";
import { isPlace, placesIn, type Site } from "./site";
import { fingerprints, Watches } from "./watches";

/** A formula recalculates, keeps its value while what it read stays, does some of each, or is #N/A. */
export type Fate = "native" | "kept" | "mixed" | "lost";

export interface Rewritten {
  /** With no "=". */
  text: string;
  fate: Fate;
  /** The cells of the added sheet that check its native calls, and what they say now. */
  checks: [cell: string, now: string][];
  /** Those that are true while its kept values hold. */
  holds: string[];
}

/** These read cells that the formula does not name, or change by themselves. So may another add-in's. */
const UNWATCHABLE =
  /^(INDIRECT|OFFSET|RAND\w*|NOW|TODAY|CELL|INFO|ROW|COLUMN|SUBTOTAL|AGGREGATE|GETPIVOTDATA|RTD|_XL(?!WS\.).*)$/;

/** The outermost nodes that pass a test. */
const outermost = (node: Node | null, test: (node: Node) => unknown): Node[] =>
  !node ? [] : test(node) ? [node] : "args" in node ? node.args.flatMap((arg) => outermost(arg, test)) : [];

export const LOST: Rewritten = { text: "NA()", fate: "lost", checks: [], holds: [] };

export class StandIns {
  private readonly watches: Watches;

  constructor(private readonly sheet: AddedSheet) {
    this.watches = new Watches(sheet);
  }

  private kept(site: Site, places: Place[], values: Grid, notes: Rewritten): string {
    const { sheet } = this;
    const unchanged = this.watches.over(site, places);
    const holds = sheet.addWorking(site.label, (row) => row.add("Holds", { formula: `${unchanged}*1=1` }));
    notes.holds.push(holds);
    return `IF(${sheet.outside(holds)},${sheet.outside(sheet.addValues(`${site.label} as HC gave it`, values))},NA())`;
  }

  /** A formula for the value of one call, which may stand on any sheet. */
  private standIn(site: Site, call: FunctionCall, notes: Rewritten): string {
    const native = nativeCase(site, call);
    if (!native) return this.kept(site, placesIn(call), site.valueOf(call), notes);
    const formulas: Record<string, string> = {};
    for (const [name, node] of Object.entries(native.live) as [string, Node][]) {
      const edits = outermost(node, (each) => hcId(each) || isPlace(each)).map((each) => ({
        start: each.start - node.start,
        end: each.end - node.start,
        text: isPlace(each) ? site.anywhere(each) : this.standIn(site, each as FunctionCall, notes),
      }));
      formulas[name] = edited(site.textOf(node), edits);
    }
    const holds = this.watches.over(site, native.fixed.flatMap(placesIn));
    const { result, check, checkNow } = this.sheet.addWorking(`${site.label}: ${native.model.id}`, (row) =>
      addNative(row, native, formulas, holds),
    );
    notes.checks.push([check, checkNow]);
    return this.sheet.outside(result);
  }

  private whileAtHome(site: Site, places: Place[], value: string): string {
    const [own, added] = fingerprints(site, places) ?? [];
    if (!added) return value;
    const cell = this.sheet.addWorking(site.label, (row) => row.add("Cells that it reads", { formula: added }));
    return `IF(${own}=${this.sheet.outside(cell)},${value},NA())`;
  }

  /** `saved` is what the whole formula shows, for where HC cannot work out the arguments of a call. */
  rewrite(site: Site, root: Node, saved?: Grid): Rewritten {
    const notes: Rewritten = { ...LOST, checks: [], holds: [] };
    const calls = outermost(root, hcId) as FunctionCall[];
    const canRead = (node: Node): boolean => Boolean(ifReadable(() => site.valueOf(node)));
    if (calls.every((call) => placesIn(call).every(canRead) && canRead(call))) {
      const edits = calls.map((call) => ({
        start: call.start - root.start,
        end: call.end - root.start,
        text: this.whileAtHome(site, placesIn(call), this.standIn(site, call, notes)),
      }));
      notes.text = edited(site.textOf(root), edits);
    } else {
      const places = placesIn(root);
      const isUnwatchable = nodesOf(root).some((node) => node.type === "call" && UNWATCHABLE.test(node.name));
      if (!saved || isUnwatchable || !places.every(canRead)) return LOST;
      notes.text = this.whileAtHome(site, places, this.kept(site, places, saved, notes));
    }
    const fate = !notes.checks.length ? "kept" : notes.holds.length ? "mixed" : "native";
    return notes.text.length < LONGEST_FORMULA ? { ...notes, fate } : LOST;
  }
}
