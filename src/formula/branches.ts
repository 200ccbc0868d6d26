import { isSingle } from "../cells/broadcast";
import { pick } from "./builtins";
import { evaluate, type CellSource } from "./evaluate";
import { ifReadable, nodesOf, type Node } from "./syntax";

/** The branch that an IF passes over, where its condition can be worked out. */
function branchPassedOver(node: Node, cellSource: CellSource): Node | null {
  const [test, ...branches] = node.type === "call" && node.name === "IF" ? node.args : [];
  const condition = test && ifReadable(() => evaluate(test, cellSource));
  const index = condition && isSingle(condition) && pick(condition[0][0], 1, 0);
  return typeof index === "number" ? branches[index] : null;
}

/** The nodes that a formula's value comes from, in the order of the text. */
export function nodesInUse(root: Node, cellSource: CellSource): Node[] {
  const nodes = nodesOf(root);
  const unused = new Set(nodes.flatMap((node) => nodesOf(branchPassedOver(node, cellSource))));
  return nodes.filter((node) => !unused.has(node));
}
