import type { Cell, Grid } from "../cells/values";
import { FormulaError, type FunctionCall, type Node } from "./syntax";
import { tokenize, type Token } from "./tokens";

/** Excel's own limit. */
export const LONGEST_FORMULA = 8192;
/** Excel nests 64 functions, and each may stand in brackets. */
const DEEPEST = 130;

/** From the loosest binding to the tightest. As in Excel, a sign binds tighter still, and ^ goes left to right. */
const LEVELS = [["=", "<>", "<", "<=", ">", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

/** A file has functions in place of # and @. */
function asOperator(call: FunctionCall): Node {
  const { start, end, args } = call;
  const [first] = args;
  if (call.name === "ANCHORARRAY" && first?.type === "reference") return { ...first, spill: true, start, end };
  if (call.name === "SINGLE" && first) return { type: "operator", operator: "prefix @", args: [first], start, end };
  return call;
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenize(text);
  }

  formula(): Node {
    this.take("=");
    const node = this.expression();
    if (this.position < this.tokens.length) throw this.unexpected();
    return node;
  }

  private get lastEnd(): number {
    return this.tokens[this.position - 1].end;
  }

  private peek(...marks: string[]): string | undefined {
    const token = this.tokens[this.position];
    return token?.type === "mark" && marks.includes(token.mark) ? token.mark : undefined;
  }

  private take(...marks: string[]): string | undefined {
    const mark = this.peek(...marks);
    if (mark) this.position++;
    return mark;
  }

  private expect(mark: string): void {
    if (!this.take(mark)) throw this.unexpected(mark);
  }

  private unexpected(wanted?: string): FormulaError {
    const token = this.tokens[this.position];
    if (!token) return new FormulaError(wanted ? `a closing "${wanted}" is missing` : "the formula ends too soon");
    const found = this.text.slice(token.start, token.end);
    const hint = found === ";" ? ': write "," between arguments and "." in numbers' : "";
    return new FormulaError(`"${found}" at character ${token.start + 1} was not expected${hint}`);
  }

  private expression(level = 0): Node {
    if (level === LEVELS.length) return this.signed();
    let node = this.expression(level + 1);
    for (let operator; (operator = this.take(...LEVELS[level]));) {
      node = {
        type: "operator",
        operator,
        args: [node, this.expression(level + 1)],
        start: node.start,
        end: this.lastEnd,
      };
    }
    return node;
  }

  private signed(): Node {
    if (++this.depth > DEEPEST) throw new FormulaError("the formula is nested too deeply");
    const start = this.tokens[this.position]?.start;
    const prefix = this.take("+", "-", "@");
    let node = prefix ? this.signed() : this.operand();
    if (prefix) node = { type: "operator", operator: `prefix ${prefix}`, args: [node], start, end: this.lastEnd };
    while (this.take("%")) node = { type: "operator", operator: "%", args: [node], start, end: this.lastEnd };
    this.depth--;
    return node;
  }

  private operand(): Node {
    const token = this.tokens[this.position];
    if (!token || (token.type === "mark" && !this.peek("(", "{"))) throw this.unexpected();
    this.position++;
    const { start } = token;
    if (token.type === "operand") return token.node;
    if (token.type === "function")
      return asOperator({ type: "call", name: token.name, args: this.arguments(), start, end: this.lastEnd });
    if (token.mark === "{") return { type: "constant", value: this.array(), start, end: this.lastEnd };
    const inner = this.expression();
    this.expect(")");
    return { type: "operator", operator: "()", args: [inner], start, end: this.lastEnd };
  }

  private arguments(): (Node | null)[] {
    if (this.take(")")) return [];
    const args: (Node | null)[] = [];
    do args.push(this.peek(",", ")") ? null : this.expression());
    while (this.take(","));
    this.expect(")");
    return args;
  }

  private array(): Grid {
    const rows: Grid = [];
    do {
      const row: Cell[] = [];
      do row.push(this.arrayItem());
      while (this.take(","));
      rows.push(row);
    } while (this.take(";"));
    this.expect("}");
    if (rows.some((row) => row.length !== rows[0].length))
      throw new FormulaError("the rows of an array differ in length");
    return rows;
  }

  private arrayItem(): Cell {
    const sign = this.take("+", "-");
    const token = this.tokens[this.position];
    const cell = token?.type === "operand" && token.node.type === "constant" ? token.node.value[0][0] : undefined;
    if (cell === undefined || (sign && typeof cell !== "number")) throw this.unexpected();
    this.position++;
    return sign === "-" ? -(cell as number) : cell;
  }
}

/** Reads a formula in Excel's English dialect. The "=" may be left off. */
export function parseFormula(text: string): Node {
  if (text.length > LONGEST_FORMULA) throw new FormulaError(`the formula is longer than ${LONGEST_FORMULA} characters`);
  return new Parser(text).formula();
}
