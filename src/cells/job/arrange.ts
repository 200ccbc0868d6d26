import type { Parameter } from "../../hydraulics/model/calculator";
import { SIGNATURES } from "../signatures";
import { inverseFor, subjectOf, targetParameter, type Job } from "./job";

/** How to state each part of a call: as a value, or as formula text. */
export interface Terms<Term> {
  parameter(parameter: Parameter): Term;
  text(text: string): Term;
  table(): Term;
  omitted: Term;
}

/** The function that does a job, and its arguments in order. `output` may be "" for the default. */
export function arrange<Term>(job: Job, output: string, terms: Terms<Term>): { id: string; args: Term[] } {
  const { goal, subject } = job;
  const { parameters } = subjectOf(job);
  const inverse = inverseFor(job);
  const target = (): Term => (goal ? terms.parameter(targetParameter(job, goal)) : terms.omitted);
  if (goal && !inverse) {
    const inputs = parameters.map((item) =>
      item.name === goal.unknown ? terms.text(`? ${output}`.trim()) : terms.parameter(item),
    );
    return { id: "SOLVE", args: [terms.text(subject), terms.text(goal.output), target(), ...inputs] };
  }
  const id = inverse?.id ?? subject;
  const termFor = (name: string): Term => {
    if (name === "output") return output ? terms.text(output) : terms.omitted;
    if (name === "table") return terms.table();
    if (name === "basis") return terms.text(inverse?.basis ?? "");
    const parameter = parameters.find((item) => item.name === name);
    return parameter ? terms.parameter(parameter) : target();
  };
  return { id, args: (SIGNATURES.get(id) ?? []).map(termFor) };
}

/** The arguments of a liquid function in order. */
export function arrangeLiquid<Term>(
  id: string,
  parameters: Parameter[],
  output: Term,
  termOf: (parameter: Parameter) => Term,
): Term[] {
  return (SIGNATURES.get(id) ?? []).map((name) => {
    const parameter = parameters.find((item) => item.name === name);
    return parameter ? termOf(parameter) : output;
  });
}
