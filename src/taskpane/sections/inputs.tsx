import type { VNode } from "preact";
import { isNumeric, type NumberParameter, type Parameter } from "../../hydraulics/model/parameters";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { comesFromFluid, fieldOf, isFluidInput, subjectOf, type Field } from "../../jobs/job";
import { FieldRow, WorkedField } from "../controls/field-row";
import { ANSWER_DIGITS, formatQuantity } from "../format";
import { usePane } from "../pane-context";

/** One of the subject's own parameters: a field, or its value where it is solved for or comes from the liquid. */
export function InputField({ parameter }: { parameter: Parameter }): VNode {
  const { job, system, outcome, refusal, edit } = usePane();
  const { name } = parameter;
  if (name === job.goal?.unknown || comesFromFluid(job, parameter)) {
    const value = formatQuantity(
      (outcome?.inputs[name] as number) ?? NaN,
      (parameter as NumberParameter).kind,
      system,
      ANSWER_DIGITS,
    );
    return <WorkedField parameter={parameter} text={value} />;
  }
  const change = (field: Field): void =>
    edit(
      isFluidInput(job, parameter)
        ? { fluid: { ...job.fluid, fields: { ...job.fluid.fields, [name]: field } } }
        : { fields: { ...job.fields, [name]: field } },
    );
  const fault = refusal?.input === name && !refusal.row ? refusal : undefined;
  const copied = isNumeric(parameter) && parameter.asIfBlank;
  return (
    <FieldRow
      parameter={parameter}
      blankMeans={copied ? `as ${symbolOf(copied)}` : undefined}
      field={fieldOf(job, parameter)}
      fault={fault}
      onChange={change}
    />
  );
}

export function InputFields(): VNode {
  const { job } = usePane();
  const own = subjectOf(job).parameters.filter((parameter) => !isFluidInput(job, parameter));
  return (
    <>
      {own.map((parameter) => (
        <InputField key={`${job.subject} ${parameter.name}`} parameter={parameter} />
      ))}
    </>
  );
}
