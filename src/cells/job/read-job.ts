// The job that a formula does: how a checker sees into someone else's cell.
import type { ChoiceInput } from "../../hydraulics/model/calculator";
import { attempt, HydraulicsError } from "../../hydraulics/model/errors";
import { basisParameter } from "../../hydraulics/solvers/inverse";
import type { Unit } from "../../units/unit";
import { readChoice } from "../arguments/read-choice";
import { nodesInUse } from "../formula/branches";
import { NO_WORKBOOK } from "../formula/evaluate";
import { FormulaError, hcId, ifReadable, nodesOf, type FunctionCall } from "../formula/syntax";
import { readOutput } from "../results/read-output";
import { byName } from "../signatures";
import { bindSolve, solvedComponent } from "../solve-call";
import type { Argument } from "../values";
import { componentOf, INVERSE_FUNCTIONS, isLine, isProperty, subjectOf, targetParameter, type Job } from "./job";
import { outcomeOfCall } from "./outcome";
import { FieldReader, refersToCells, type Slot, type Slots, type Source } from "./read-fields";
import { readRows } from "./read-rows";

export interface ReadJob {
  job: Job;
  /** The outputs that the formula names. */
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

class JobReader {
  private readonly omissions = new Set<string>();
  private readonly reader: FieldReader;
  private asked: Argument = null;

  constructor(private readonly source: Source) {
    this.reader = new FieldReader(source);
  }

  private forward(subject: string, slots: Slots, unknown?: string): Job {
    const parameters = subjectOf({ subject }).parameters.filter(({ name }) => name !== unknown);
    const job: Job = {
      subject,
      fields: this.reader.fields(
        parameters.filter((item) => !isProperty(item)),
        slots,
      ),
      rows: [],
      liquid: this.reader.liquid(parameters, slots),
    };
    if (!isLine(job)) return job;
    const { rows, omissions } = readRows(this.reader.value(slots.table));
    for (const omission of omissions) this.omissions.add(omission);
    if (refersToCells(slots.table)) this.omissions.add("The rows are a copy, and do not follow the table.");
    return { ...job, rows };
  }

  private withGoal(job: Job, unknown: string, output: string, target: Slot, unit?: Unit): Job {
    const goal = { unknown, output, target: { text: "", unit: "" } };
    return { ...job, goal: { ...goal, target: this.reader.field(targetParameter(job, goal), target, unit) } };
  }

  private solve({ args }: FunctionCall): Job {
    const values = args.map((slot) => this.reader.value(slot));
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
    this.asked = ifReadable(() => this.reader.value(slots.output)) ?? null;
    const inverse = INVERSE_FUNCTIONS.find((item) => item.id === id);
    if (!inverse) return this.forward(id, slots);
    const basis: ChoiceInput & { name: string } = basisParameter(inverse.targets);
    const output = inverse.targets[readChoice(basis, this.reader.value(slots.basis))];
    return this.withGoal(this.forward(inverse.forward, slots, inverse.unknown), inverse.unknown, output, slots.dP);
  }

  /** A field gives a bare number its unit, after which nothing would question it. `readRows` covers a table. */
  private noteDoubts(call: FunctionCall): void {
    const args = call.args.map((slot) => ifReadable(() => this.reader.value(slot)) ?? null);
    const outcome = attempt(() => outcomeOfCall(hcId(call) as string, args));
    for (const { code, message } of outcome instanceof HydraulicsError ? [] : outcome.warnings)
      if (code === "unit" && !message.startsWith("row ")) this.omissions.add(`${message}.`);
  }

  private jobOfFormula(current?: Job): Job {
    const { formula, surroundings = NO_WORKBOOK } = this.source;
    const nodes = [...nodesInUse(formula.root, surroundings), ...nodesOf(formula.root)];
    const call = nodes.find((node) => isSubject(hcId(node))) as FunctionCall | undefined;
    const liquid = !call && current && nodes.map((node) => this.reader.liquidCall(node)).find(Boolean);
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
    return {
      job,
      outputs: [...new Set(outputs)],
      omissions: [...this.omissions],
      severalCases: this.reader.severalCases,
    };
  }
}

/** The job of the outermost component, line or solver in a formula. A liquid alone is put into `current`. */
export const readJob = (source: Source, current?: Job): ReadJob => new JobReader(source).read(current);
