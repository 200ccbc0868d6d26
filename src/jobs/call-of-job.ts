import { signatureOf } from "../cells/call-function";
import type { Parameter } from "../hydraulics/model/parameters";
import type { Subject } from "../hydraulics/model/subject";
import { UNKNOWN, type Table } from "../hydraulics/model/table";
import { SOLVE } from "../hydraulics/solve/solve";
import { inverseFor, subjectOf, targetParameter, type Job } from "./job";

/** How to state each part of a call: as a value, or as formula text. */
export interface Terms<Term> {
  parameter(parameter: Parameter): Term;
  text(text: string): Term;
  table(table: Table): Term;
  /** In place of the text of `output`. */
  output?: Term;
  omitted: Term;
}

/** The function that does a job, and its arguments in order. `output` may be "" for the default. */
export function callOfJob<Term>(job: Job, output: string, terms: Terms<Term>): { id: string; args: Term[] } {
  const { goal } = job;
  const subject = subjectOf(job);
  const inverse = goal && inverseFor(subject, goal.unknown, goal.output);
  const target = (): Term => (goal ? terms.parameter(targetParameter(job, goal)) : terms.omitted);
  if (goal && !inverse) {
    const mark = terms.output && subject.tables.length ? UNKNOWN : `${UNKNOWN} ${output}`.trim();
    const inputs = subject.order.map((name) => (name === goal.unknown ? terms.text(mark) : termFor(name)));
    const asksApart = subject.tables.length && (terms.output || !subject.order.includes(goal.unknown));
    return {
      id: SOLVE,
      args: [
        terms.text(subject.id),
        terms.text(goal.output),
        target(),
        ...inputs,
        ...(asksApart ? [termFor("output")] : []),
      ],
    };
  }
  function termFor(name: string): Term {
    if (name === "output") return terms.output ?? (output ? terms.text(output) : terms.omitted);
    const parameter = subject.parameters.find((item) => item.name === name);
    if (parameter) return terms.parameter(parameter);
    const table = subject.tables.find((item) => item.name === name);
    if (table) return table.optional && !job.tables[name].length ? terms.omitted : terms.table(table);
    return name === "basis" ? terms.text(inverse?.basis ?? "") : target();
  }
  const id = inverse?.id ?? subject.id;
  return { id, args: signatureOf(id).map(termFor) };
}

/** The arguments of a fluid function in order. */
export const fluidArguments = <Term>(
  { id, parameters }: Subject,
  output: Term,
  termOf: (parameter: Parameter) => Term,
): Term[] =>
  signatureOf(id).map((name) => {
    const parameter = parameters.find((item) => item.name === name);
    return parameter ? termOf(parameter) : output;
  });
