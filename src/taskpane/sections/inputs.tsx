import type { VNode } from "preact";
import { comesFromFluid, fieldOf, isFluidInput, subjectOf, type Field } from "../../jobs/job";
import type { NumberParameter, Parameter } from "../../hydraulics/model/parameters";
import { FieldRow, WorkedField } from "../controls/field-row";
import { formatQuantity } from "../format";
import { usePane } from "../pane-context";

/** One of the subject's own parameters: a field, or its value where it is solved for or comes from the liquid. */
export function InputField({ parameter }: { parameter: Parameter }): VNode {
  const { job, system, outcome, refusal, edit } = usePane();
  const { name } = parameter;
  if (name === job.goal?.unknown || comesFromFluid(job, parameter)) {
    const value = formatQuantity((outcome?.inputs[name] as number) ?? NaN, (parameter as NumberParameter).kind, system);
    return <WorkedField parameter={parameter} text={value} />;
  }
  const change = (field: Field): void =>
    edit(
      isFluidInput(job, parameter)
        ? { fluid: { ...job.fluid, fields: { ...job.fluid.fields, [name]: field } } }
        : { fields: { ...job.fields, [name]: field } },
    );
  const fault = refusal?.input === name && !refusal.row ? refusal.message : undefined;
  return <FieldRow parameter={parameter} field={fieldOf(job, parameter)} fault={fault} onChange={change} />;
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
