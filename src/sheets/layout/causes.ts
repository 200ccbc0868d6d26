// The warnings of a table's rows on a portable sheet, with each cause said once: at its first row, which then names the others.
import { literal } from "../../formula/write";
import { LIKEWISE, rowName, type RowPlace } from "../../hydraulics/wording/remarks";
import { firstFault, shownIn, words, type Fault } from "../formulas/checks";
import type { Page } from "./page";

/** The cells that carry a cause from row to row. */
interface Carried {
  /** The number of rows so far that have it. */
  count: string;
  text: string;
}

export class Causes {
  private readonly carried = new Map<string, Carried>();
  private readonly left: number;

  constructor(private readonly page: Page) {
    this.left = page.reserve(0);
  }

  /** Takes the faults of a row, in cells beside the row that is written next. Gives them back, one for each cause. */
  add(place: RowPlace, faults: Fault[]): Fault[] {
    const { page } = this;
    let column = this.left;
    const cell = (formula: string): string => page.put(page.row, column++, { formula, style: "aside" });
    return [...new Set(faults.map(({ cause }) => cause))].map((cause = "") => {
      const own = cell(
        `IFERROR(${firstFault(
          faults.filter((fault) => fault.cause === cause),
          '""',
        )},"")`,
      );
      const before = this.carried.get(cause) ?? { count: "0", text: '""' };
      const count = cell(`${before.count}+IF(${own}="",0,1)`);
      const { lead, mostRows, rest } = LIKEWISE;
      const further = `IF(${count}=2,${literal(lead)},", ")&"row ${place.number}"`;
      const more = `IF(${count}<=${mostRows + 1},${further},IF(${count}=${mostRows + 2},${literal(rest)},""))`;
      const first = words(`${rowName(place)}: `, { formula: own });
      this.carried.set(cause, {
        count,
        text: cell(`IF(${own}="",${before.text},IF(${count}=1,${first},${before.text}&${more}))`),
      });
      return shownIn(own);
    });
  }

  /** Of the whole line. */
  faults(): Fault[] {
    return [...this.carried.values()].map(({ text }) => shownIn(text));
  }
}
