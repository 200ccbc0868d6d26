// A calculation as a person states it. The pane edits a job, and formulas and sheets are written from one.
import { inversesOf, subjectById } from "../hydraulics/catalogue";
import { isNumeric, type NumberParameter, type Output, type Parameter } from "../hydraulics/model/parameters";
import { outputOf, type Subject } from "../hydraulics/model/subject";
import { columnFor, rowTypeOf, UNKNOWN } from "../hydraulics/model/table";
import { isSolvable, targetFor } from "../hydraulics/solve/solve";

export interface Field {
  /** As typed, or as last read from the link. A unit in the text overrides `unit`. */
  text: string;
  unit: string;
  /** The reference or expression that a formula has in place of the value. */
  link?: string;
  /** What in the linked cell settles the unit, where something does. */
  unitFrom?: string;
  /** Whether the linked cell is empty. */
  empty?: boolean;
  /** Whether the number came with no unit. It is then guarded and doubted as it would be in a cell. */
  bare?: boolean;
  /** Whether nobody has typed it: it is an example's, or what the case gave when it became a target. */
  example?: boolean;
}

/** What a cell's check said of reading a range, and the rows that were taken from it would no longer show. */
export interface CarriedNote {
  code: string;
  text: string;
  /** It goes when this input is changed. */
  input?: string;
}

export type Fields = Record<string, Field | undefined>;

export interface JobRow {
  /** The id of its type, or "" in a table that has only one. */
  type: string;
  tag: string;
  fields: Fields;
  notes?: CarriedNote[];
  /** Whether it is an example's row, and has not been changed. */
  example?: boolean;
}

export interface JobFluid {
  /** A fluid function's id, or "" where the properties are among the fields. */
  id: string;
  fields: Fields;
  /** Whether the role's extras, such as pv, come from the fluid where it has them. */
  givesExtras: boolean;
}

export interface Goal {
  unknown: string;
  output: string;
  target: Field;
}

export interface Job {
  /** The id of a subject. */
  subject: string;
  fields: Fields;
  /** By the table's name. */
  tables: Record<string, JobRow[]>;
  fluid: JobFluid;
  goal?: Goal;
  /** The name of the plant's item, for its calc sheet. */
  tag?: string;
  notes?: CarriedNote[];
}

export const NO_FLUID: JobFluid = { id: "", fields: {}, givesExtras: false };

export const subjectOf = ({ subject }: Pick<Job, "subject">): Subject => subjectById(subject);

/** The function that gives the fluid's properties, unless they are typed in. */
export const fluidOf = ({ id }: JobFluid): Subject | undefined => (id ? subjectById(id) : undefined);

/** Whether an input is one of the fluid's properties, which stand with the fluid and not among the job's fields. */
export const isFluidInput = (job: Pick<Job, "subject">, { name }: Pick<Parameter, "name">): boolean =>
  subjectOf(job).fluid?.properties.includes(name) ?? false;

/** The inputs besides its properties that the job's fluid could supply. */
export function extrasOf(job: Job): Parameter[] {
  const { parameters, fluid: role } = subjectOf(job);
  const source = fluidOf(job.fluid);
  function isGiven(name: string): boolean {
    const output = source && outputOf(source, name);
    const { choice = "", options = [] } = output?.lacking ?? {};
    return Boolean(output) && !options.includes(job.fluid.fields[choice]?.text ?? "");
  }
  return parameters.filter(({ name }) => role?.extras[name] && isGiven(name));
}

/** Whether a fluid function supplies this parameter. */
export function comesFromFluid(job: Job, parameter: Parameter): boolean {
  const { fluid, fields, goal } = job;
  if (!fluid.id || goal?.unknown === parameter.name) return false;
  if (!fluid.givesExtras || !extrasOf(job).includes(parameter)) return isFluidInput(job, parameter);
  const needed = subjectOf(job).fluid?.extras[parameter.name] ?? "";
  return !subjectOf(job).order.includes(needed) || Boolean(fields[needed]?.text.trim()) || goal?.unknown === needed;
}

/** The field behind a parameter of the job's call. */
export function fieldOf(job: Job, parameter: Parameter): Field | undefined {
  if (parameter.name === "target") return job.goal?.target;
  return (isFluidInput(job, parameter) ? job.fluid.fields : job.fields)[parameter.name];
}

export const goalOutput = (job: Job, goal: Pick<Goal, "output">): Output =>
  outputOf(subjectOf(job), goal.output) as Output;

export const targetParameter = (job: Job, goal: Goal): Parameter => targetFor(goalOutput(job, goal));

/** The function of its own that a goal has, if any, with its `basis`. */
export function inverseFor(
  subject: Subject,
  unknown: string,
  output: string,
): { id: string; basis: string } | undefined {
  for (const { id, inversion } of inversesOf(subject)) {
    const basis = Object.keys(inversion?.targets ?? {}).find((key) => inversion?.targets[key] === output);
    if (basis !== undefined && inversion?.unknown === unknown) return { id, basis };
  }
  return undefined;
}

/** The parameter that a job's goal is after: one of its subject's, or the one that its rows mark. */
export function unknownOf(job: Job): NumberParameter | undefined {
  return [...subjectOf(job).parameters, ...marksOf(job)].find(({ name }) => name === job.goal?.unknown) as
    NumberParameter | undefined;
}

export const isMarked = (field?: Field): boolean => field?.text.trim() === UNKNOWN;

/** The parameters that a job's rows mark as its unknown, under the names of their columns. */
export const marksOf = (job: Job): NumberParameter[] =>
  subjectOf(job)
    .tables.filter(({ takesMarks }) => !takesMarks)
    .flatMap((table) =>
      job.tables[table.name].flatMap(({ type: id, fields }) => {
        const type = rowTypeOf(table, id);
        const parameter = type.parameters.filter(isNumeric).find(({ name }) => isMarked(fields[name]));
        return parameter ? { ...parameter, name: columnFor(type, parameter) } : [];
      }),
    );

/** A subject that SOLVE does not take can be solved only where it has a function for that. */
export const canSolve = (subject: Subject, unknown: string, output: string): boolean =>
  isSolvable(subject) || inverseFor(subject, unknown, output) !== undefined;
