import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import { isNumeric, type NumberParameter, type Values } from "../../hydraulics/model/parameters";
import type { FluidRole } from "../../hydraulics/model/subject";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { exampleFluid } from "../../jobs/examples";
import { fieldsShowing, restatedFields } from "../../jobs/fields";
import { withImplied } from "../../jobs/implied";
import { extrasOf, fluidOf, isFluidInput, subjectOf, type Fields, type JobFluid } from "../../jobs/job";
import { fluidProperties } from "../../jobs/outcome";
import { Card, Menu } from "../controls/basics";
import { FieldRow, WorkedField } from "../controls/field-row";
import { ANSWER_DIGITS, formatQuantity } from "../format";
import { usePane } from "../pane-context";
import { InputField } from "./inputs";

function FluidFields({ role }: { role: FluidRole }): VNode {
  const { job, system, edit } = usePane();
  const { fluid } = job;
  const source = fluidOf(fluid);
  const properties = subjectOf(job).parameters.filter((item) => isFluidInput(job, item)) as NumberParameter[];
  const extras = extrasOf(job).map(({ label }) => label.toLowerCase());
  const result = orRefusal(() => fluidProperties(job));
  const [values, refusal]: [Values, HydraulicsError?] = result instanceof HydraulicsError ? [{}, result] : [result];
  const borrowed = withImplied(job).fluid.fields;
  const change = (part: Partial<JobFluid>): void => edit({ fluid: { ...fluid, ...part } });
  // The entries for each kind that was left, for coming back to it.
  const left = useRef<Record<string, Fields | undefined>>({});

  function choose(id: string): void {
    left.current[fluid.id] = fluid.fields;
    const fields = left.current[id] ?? exampleFluid(id, system).fields;
    const temperature = source?.parameters.find(
      ({ name, kind }) => kind === "temperature" && fluid.fields[name] && name in fields,
    );
    const kept = temperature && { [temperature.name]: fluid.fields[temperature.name] };
    change({ id, fields: id ? { ...fields, ...kept } : fieldsShowing(properties, values, system) });
    if (properties.some(({ name }) => name === job.goal?.unknown)) edit({ goal: undefined });
  }

  return (
    <>
      <Menu
        label="Kind"
        value={fluid.id}
        options={[...role.sources.map(({ id, title }): [string, string] => [id, title]), ["", role.typedIn]]}
        onChange={choose}
      />
      {source?.parameters.map((parameter) => (
        <FieldRow
          key={`${source.id} ${parameter.name}`}
          parameter={parameter}
          field={(isNumeric(parameter) ? fluid.fields : borrowed)[parameter.name]}
          blankMeans={
            !role.borrows[parameter.name] || borrowed[parameter.name] === fluid.fields[parameter.name]
              ? undefined
              : `as ${symbolOf(role.borrows[parameter.name])}`
          }
          fault={refusal?.input === parameter.name ? refusal : undefined}
          onChange={(field) =>
            change({
              fields: {
                ...(isNumeric(parameter) ? fluid.fields : restatedFields(source.parameters, fluid.fields)),
                [parameter.name]: field,
              },
            })
          }
        />
      ))}
      {properties.map((parameter) =>
        source ? (
          <WorkedField
            key={parameter.name}
            parameter={parameter}
            text={formatQuantity(values[parameter.name] ?? NaN, parameter.kind, system, ANSWER_DIGITS)}
          />
        ) : (
          <InputField key={parameter.name} parameter={parameter} />
        ),
      )}
      {!source && role.hint && <p class="note">{role.hint}</p>}
      {extras.length > 0 && (
        <label class="checkbox">
          <input
            type="checkbox"
            checked={fluid.givesExtras}
            onChange={(event) => change({ givesExtras: event.currentTarget.checked })}
          />
          Take the {extras.join(" and the ")} from the {role.noun.toLowerCase()}
        </label>
      )}
    </>
  );
}

export function FluidCard({ children }: { children?: ComponentChildren }): VNode | null {
  const role = subjectOf(usePane().job).fluid;
  return role ? (
    <Card title={role.noun}>
      <FluidFields role={role} />
      {children}
    </Card>
  ) : null;
}
