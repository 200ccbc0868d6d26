// The job that a formula does: how a checker sees into someone else's cell.
import { LIQUIDS } from "../../hydraulics/catalogue";
import { type ChoiceInput, type Parameter } from "../../hydraulics/model/calculator";
import { attempt, HydraulicsError } from "../../hydraulics/model/errors";
import { basisParameter } from "../../hydraulics/solvers/inverse";
import type { Unit } from "../../units/unit";
import { readChoice } from "../arguments/read-choice";
import { isSingle } from "../broadcast";
import { onSheet } from "../formula/address";
import { nodesInUse } from "../formula/branches";
import { evaluate, NO_WORKBOOK, type Surroundings } from "../formula/evaluate";
import type { Formula } from "../formula/read";
import { FormulaError, hcId, ifReadable, nodesOf, type FunctionCall, type Node } from "../formula/syntax";
import { readLine } from "../line-table/read-line";
import { readOutput } from "../results/read-output";
import { byName } from "../signatures";
import { bindSolve, solvedComponent } from "../solve-call";
import type { Argument } from "../values";
import { fieldOfCell } from "./fields";
import {
  componentOf,
  INVERSE_FUNCTIONS,
  isLine,
  isProperty,
  subjectOf,
  targetParameter,
  type Field,
  type Fields,
  type Job,
  type JobLiquid,
} from "./job";
import { rowsOfTable } from "./line-rows";
import { linkedField } from "./linked-fields";
import { outcomeOfCall } from "./outcome";

type Slot = Node | null | undefined;
type Slots = Record<string, Slot>;

export interface Source {
  formula: Formula;
  surroundings?: Surroundings;
  /** The sheet that the formula stands on. */
  sheet?: string;
}

export interface ReadJob {
  job: Job;
  /** What the formula asks for, where that is not its default. */
  outputs: string[];
  /** What the formula has, and the job does not. */
  omissions: string[];
  /** The job is then the first of them. */
  severalCases: boolean;
}

/** Whether a function is one that a job can be read from. */
export const isSubject = (id = ""): boolean =>
  id === "SOLVE" ||
  isLine({ subject: id }) ||
  Boolean(componentOf(id)) ||
  INVERSE_FUNCTIONS.some((item) => item.id === id);

const refersToCells = (slot: Slot): boolean =>
  nodesOf(slot ?? null).some(({ type }) => type === "reference" || type === "name");

const inTable = (remark: string): string => `In the table, ${remark}.`;

class JobReader {
  private readonly omissions = new Set<string>();
  private severalCases = false;
  private asked: Argument = null;

  constructor(private readonly source: Source) {}

  private value(slot: Slot): Argument {
    return slot ? evaluate(slot, this.source.surroundings ?? NO_WORKBOOK) : null;
  }

  /** The node's text, with its references tied to the formula's sheet. */
  private textOf(node: Node): string {
    const { formula, sheet } = this.source;
    let text = formula.text.slice(node.start, node.end);
    for (const inner of nodesOf(node).reverse()) {
      if (inner.type !== "reference" || inner.sheet || !sheet) continue;
      text = text.slice(0, inner.start - node.start) + onSheet(sheet, text.slice(inner.start - node.start));
    }
    return text;
  }

  private field(parameter: Parameter, slot: Slot, assumed?: Unit): Field {
    const grid = this.value(slot) ?? [[null]];
    const [[cell]] = grid;
    const field = fieldOfCell(parameter, cell, assumed);
    if (!isSingle(grid)) this.severalCases = true;
    const linked = slot && isSingle(grid) && refersToCells(slot);
    return linked ? linkedField(parameter, { ...field, link: this.textOf(slot) }, cell) : field;
  }

  private fields(parameters: Parameter[], slots: Slots): Fields {
    return Object.fromEntries(parameters.map((item) => [item.name, this.field(item, slots[item.name])]));
  }

  /** The liquid of a nested call such as HC.WATER(20, "nu"), if it gives `property` with no unit. */
  private liquidCall(slot: Slot, property?: string): JobLiquid | undefined {
    const model = LIQUIDS.find(({ id }) => id === hcId(slot));
    if (!model) return undefined;
    const slots = byName(model.id, (slot as FunctionCall).args);
    const asked = this.value(slots.output) ?? [[null]];
    const request = readOutput(model, asked[0][0]);
    const gives = request.type === "value" && request.output.name === property && !request.unit && isSingle(asked);
    return gives || !property
      ? { id: model.id, fields: this.fields(model.parameters, slots), givesPv: false }
      : undefined;
  }

  private liquid(parameters: Parameter[], slots: Slots): JobLiquid {
    const [rho, nu, pv] = ["rho", "nu", "pv"].map((name) => this.liquidCall(slots[name], name));
    // The vapour pressure does not depend on the pressure.
    const state = (liquid?: JobLiquid, skip = ""): string =>
      JSON.stringify({ ...liquid?.fields, [skip]: 0, id: liquid?.id });
    if (rho && state(rho) === state(nu))
      return { ...rho, givesPv: Boolean(slots.p1) && state(rho, "p") === state(pv, "p") };
    return { id: "", fields: this.fields(parameters.filter(isProperty), slots), givesPv: false };
  }

  private forward(subject: string, slots: Slots, unknown?: string): Job {
    const parameters = subjectOf({ subject }).parameters.filter(({ name }) => name !== unknown);
    const job: Job = {
      subject,
      fields: this.fields(
        parameters.filter((item) => !isProperty(item)),
        slots,
      ),
      rows: [],
      liquid: this.liquid(parameters, slots),
    };
    if (!isLine(job)) return job;
    const { rows, omissions } = readRows(this.value(slots.table));
    for (const omission of omissions) this.omissions.add(omission);
    if (refersToCells(slots.table)) this.omissions.add("The rows are a copy, and do not follow the table.");
    return { ...job, rows };
  }

  private withGoal(job: Job, unknown: string, output: string, target: Slot, unit?: Unit): Job {
    const goal = { unknown, output, target: { text: "", unit: "" } };
    return { ...job, goal: { ...goal, target: this.field(targetParameter(job, goal), target, unit) } };
  }

  private solve({ args }: FunctionCall): Job {
    const values = args.map((slot) => this.value(slot));
    const model = solvedComponent(values[0] ?? null);
    const { calculator, assumedUnits, output: asked } = bindSolve(values);
    this.asked = asked;
    const slots = Object.fromEntries(model.parameters.map(({ name }, i) => [name, args[i + 3]]));
    const unknown = calculator.outputs[0].name;
    const request = readOutput(model, values[1]?.[0][0] ?? null);
    const output = request.type === "value" ? request.output.name : "";
    return this.withGoal(this.forward(model.id, slots, unknown), unknown, output, args[2], assumedUnits?.target);
  }

  private job(call: FunctionCall): Job {
    const id = hcId(call) as string;
    if (id === "SOLVE") return this.solve(call);
    const slots = byName(id, call.args);
    this.asked = ifReadable(() => this.value(slots.output)) ?? null;
    const inverse = INVERSE_FUNCTIONS.find((item) => item.id === id);
    if (!inverse) return this.forward(id, slots);
    const basis: ChoiceInput & { name: string } = basisParameter(inverse.targets);
    const output = inverse.targets[readChoice(basis, this.value(slots.basis))];
    return this.withGoal(this.forward(inverse.forward, slots, inverse.unknown), inverse.unknown, output, slots.dP);
  }

  /** A field gives a bare number its unit, after which nothing would question it. */
  private noteDoubts(call: FunctionCall): void {
    const args = call.args.map((slot) => ifReadable(() => this.value(slot)) ?? null);
    const outcome = attempt(() => outcomeOfCall(hcId(call) as string, args));
    for (const { code, message } of outcome instanceof HydraulicsError ? [] : outcome.warnings)
      if (code === "unit") this.omissions.add(message.startsWith("row ") ? inTable(message) : `${message}.`);
  }

  private jobOfFormula(current?: Job): Job {
    const { formula, surroundings = NO_WORKBOOK } = this.source;
    const nodes = [...nodesInUse(formula.root, surroundings), ...nodesOf(formula.root)];
    const call = nodes.find((node) => isSubject(hcId(node))) as FunctionCall | undefined;
    const liquid = !call && current && nodes.map((node) => this.liquidCall(node)).find(Boolean);
    if (liquid) return { ...current, liquid };
    if (!call) throw new FormulaError("the formula calls no HC component, line or solver");
    if (call !== formula.root)
      this.omissions.add(`The formula does more than its call of ${call.name}, which is shown alone.`);
    const job = this.job(call);
    this.noteDoubts(call);
    return job;
  }

  read(current?: Job): ReadJob {
    const job = this.jobOfFormula(current);
    const outputs = (this.asked ?? []).flat().flatMap((cell) => (typeof cell === "string" && cell.trim()) || []);
    return { job, outputs: [...new Set(outputs)], omissions: [...this.omissions], severalCases: this.severalCases };
  }
}

/** The rows of a line's table. Throws what HC.LINE would say of a faulty one. */
export function readRows(table: Argument): Pick<Job, "rows"> & Pick<ReadJob, "omissions"> {
  const { stages, notes } = readLine(table);
  const unused = stages.flatMap(({ place, notes }) =>
    notes.map((note) => ({ ...note, message: `${place}: ${note.message}` })),
  );
  const omissions = [...unused, ...notes]
    .filter(({ code }) => code === "unused" || code === "unit")
    .map(({ message }) => inTable(message));
  return { rows: rowsOfTable(table ?? []), omissions };
}

/** The job of the outermost component, line or solver in a formula. A liquid alone is put into `current`. */
export const readJob = (source: Source, current?: Job): ReadJob => new JobReader(source).read(current);
