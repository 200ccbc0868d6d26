import type { Values } from "../../hydraulics/model/calculator";
import { HydraulicsError } from "../../hydraulics/model/errors";
import { fromSI } from "../../units/unit";
import { CaseReader, isUnused } from "../arguments/case-reader";
import { broadcastShape, cellAt, isSingle, type Shape } from "../broadcast";
import type { Call } from "../call";
import { CellError, toCellError, type Cell, type Result } from "../values";
import { allTable } from "./all-table";
import { readOutput, type Request, type ValueRequest } from "./read-output";
import { checkCell, valueCell } from "./value-cell";
import { limitWork } from "./work-limit";

type ResultCell = Result[0][0];
type Wanted = Request | CellError;

/** Of one component, in the units of `Calculator.cost`. */
const CHECK_COST = 15;

const ALL_ALONE = '"all" fills a table for one case: give it single values, and no other output';

function readOutputs({ calculator, output, unitAlone }: Call): Wanted[][] {
  const seen = new Map<Cell, Wanted>();
  const read = (cell: Cell): Wanted => {
    try {
      return readOutput(calculator, cell, unitAlone);
    } catch (error) {
      return toCellError(error);
    }
  };
  return output.map((row) => row.map((cell) => seen.get(cell) ?? (seen.set(cell, read(cell)).get(cell) as Wanted)));
}

/** Runs the cases of a call in turn, and words each of its results. */
class Answers {
  private values: Values | undefined;
  private check: string | undefined;
  private failure: CellError | "" = "";
  /** Whether the failure is an error cell among the inputs. */
  private passedOn = false;
  private argumentsRead = false;

  constructor(
    private readonly call: Call,
    private readonly reader: CaseReader,
  ) {}

  moveTo(row: number, column: number): void {
    this.values = this.check = undefined;
    this.argumentsRead = false;
    try {
      this.reader.read(row, column);
      this.argumentsRead = true;
      this.values = this.reader.run();
    } catch (error) {
      const refusal = toCellError(error);
      const inInput = this.reader.errorIn(row, column);
      this.passedOn = inInput !== undefined;
      this.failure = isUnused(this.reader.ranges, row, column) ? "" : (inInput ?? refusal);
    }
  }

  cell(wanted: Wanted): ResultCell {
    if (wanted instanceof CellError) return wanted;
    if (!this.values) return this.failedCell(wanted);
    if (wanted.type === "value") return valueCell(wanted.output, wanted.unit, this.reader.inputs, this.values);
    if (wanted.type === "check") return (this.check ??= checkCell(this.reader.warnings(this.values)));
    return wanted.type === "method" ? this.call.calculator.method : new CellError("#VALUE!", ALL_ALONE);
  }

  private failedCell(wanted: Request): ResultCell {
    if (wanted.type === "value" && this.argumentsRead) return this.standaloneCell(wanted) ?? this.failure;
    return wanted.type === "check" && this.failure && !this.passedOn ? this.failure.message : this.failure;
  }

  private standaloneCell({ output, unit }: ValueRequest): ResultCell | undefined {
    try {
      const value = output.standalone?.(this.reader.inputs);
      return value !== undefined && unit ? fromSI(value, unit, NaN) : value;
    } catch (error) {
      return toCellError(error);
    }
  }

  table(system: Extract<Request, { type: "all" }>["system"]): Result {
    const { calculator, table } = this.call;
    if (!this.values) return [[this.failure]];
    const facts = [this.reader.inputs, this.values, system, checkCell(this.reader.warnings(this.values))] as const;
    return table ? table(...facts) : allTable(calculator, ...facts);
  }
}

function oneOutput(answers: Answers, wanted: Wanted, [rows, columns]: Shape): Result {
  const result: Result = new Array(rows);
  for (let row = 0; row < rows; row++) {
    answers.moveTo(row, 0);
    const cells = (result[row] = [answers.cell(wanted)]);
    for (let column = 1; column < columns; column++) {
      answers.moveTo(row, column);
      cells.push(answers.cell(wanted));
    }
  }
  return result;
}

/** Each case is run once, and fills all the cells that go with it. */
function severalOutputs(answers: Answers, wanted: Wanted[][], cases: Shape, [rows, columns]: Shape): Result {
  const result: Result = Array.from({ length: rows }, () => new Array(columns));
  const [rowSpan, columnSpan] = [rows / cases[0], columns / cases[1]];
  for (let caseRow = 0; caseRow < cases[0]; caseRow++) {
    for (let caseColumn = 0; caseColumn < cases[1]; caseColumn++) {
      answers.moveTo(caseRow, caseColumn);
      for (let row = caseRow; row < caseRow + rowSpan; row++) {
        for (let column = caseColumn; column < caseColumn + columnSpan; column++) {
          result[row][column] = answers.cell(cellAt(wanted, row, column));
        }
      }
    }
  }
  return result;
}

/** The cells that a call fills. A bad case is an error in its own cells; what spoils the whole call is thrown. */
export function spill(call: Call): Result {
  const reader = new CaseReader(call);
  const ranges: typeof reader.ranges = [...reader.ranges, ["output", call.output]];
  const shape = broadcastShape(ranges);
  const cases = broadcastShape(reader.ranges);
  const caseCount = cases[0] * cases[1];
  const wanted = readOutputs(call);
  const wantsCheck = wanted.some((row) => row.some((item) => "type" in item && item.type === "check"));
  const { cost, checkCost = CHECK_COST } = call.calculator;
  limitWork(ranges, caseCount, (call.repeats ?? 1) * (cost + (wantsCheck ? checkCost : 0)));

  const answers = new Answers(call, reader);
  if (!isSingle(call.output)) return severalOutputs(answers, wanted, cases, shape);
  const [[only]] = wanted;
  if (only instanceof CellError) return [[only]];
  if (only.type !== "all") return oneOutput(answers, only, shape);
  if (caseCount > 1) throw new HydraulicsError(ALL_ALONE);
  answers.moveTo(0, 0);
  return answers.table(only.system);
}
