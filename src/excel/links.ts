import { evaluate } from "../formula/evaluate";
import { readFormula } from "../formula/read";
import { ifReadable } from "../formula/syntax";
import { CellError, type Cell } from "../cells/values";
import { inExcel } from "./failures";
import { loadReferences } from "./load-snapshot";

/** What each link holds now. One that can no longer be followed is #REF!. */
export const readLinks = (links: string[]): Promise<Map<string, Cell>> =>
  inExcel(async (context) => {
    const home = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    const roots = links.map((link) => readFormula(link).root);
    const snapshot = await loadReferences(context, roots, home.name);
    const valueOf = (index: number): Cell =>
      (ifReadable(() => evaluate(roots[index], snapshot.cellSource(home.name))) ?? [[new CellError("#REF!")]])[0][0];
    return new Map(links.map((link, i) => [link, valueOf(i)]));
  });
