import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { isProperty, liquidHasPv, liquidOf, subjectOf, type Fields, type JobLiquid } from "../../cells/job/job";
import { liquidProperties } from "../../cells/job/outcome";
import { LIQUIDS } from "../../hydraulics/catalogue";
import type { NumberParameter, Values } from "../../hydraulics/model/calculator";
import { attempt, HydraulicsError } from "../../hydraulics/model/errors";
import { Card, Menu } from "../controls/basics";
import { FieldRow, WorkedField } from "../controls/field-row";
import { formatQuantity } from "../format";
import { usePane } from "../pane-context";
import { exampleLiquid, fieldsOf } from "../state/examples";
import { InputField } from "./inputs";

const KINDS: [string, string][] = [
  ...LIQUIDS.map(({ id, title }): [string, string] => [id, title]),
  ["", "Density and viscosity given"],
];

export function LiquidCard(): VNode {
  const { job, system, edit } = usePane();
  const { liquid } = job;
  const model = liquidOf(liquid);
  const { parameters } = subjectOf(job);
  const properties = parameters.filter(isProperty) as NumberParameter[];
  const result = attempt(() => liquidProperties(liquid));
  const [values, refusal]: [Values, HydraulicsError?] = result instanceof HydraulicsError ? [{}, result] : [result];
  const change = (part: Partial<JobLiquid>): void => edit({ liquid: { ...liquid, ...part } });
  // The entries for each kind that was left, for coming back to it.
  const left = useRef<Record<string, Fields | undefined>>({});

  function choose(id: string): void {
    left.current[liquid.id] = liquid.fields;
    const fields = left.current[id] ?? exampleLiquid(id, system).fields;
    change({ id, fields: id ? { ...fields, T: liquid.fields.T ?? fields.T } : fieldsOf(properties, values, system) });
    if (properties.some(({ name }) => name === job.goal?.unknown)) edit({ goal: undefined });
  }

  return (
    <Card title="Liquid">
      <Menu label="Kind" value={liquid.id} options={KINDS} onChange={choose} />
      {model?.parameters.map((parameter) => (
        <FieldRow
          key={`${model.id} ${parameter.name}`}
          parameter={parameter}
          field={liquid.fields[parameter.name]}
          blankMeans={parameter.optional ? "1 atm" : undefined}
          fault={refusal?.input === parameter.name ? refusal.message : undefined}
          onChange={(field) => change({ fields: { ...liquid.fields, [parameter.name]: field } })}
        />
      ))}
      {properties.map((parameter) =>
        model ? (
          <WorkedField
            key={parameter.name}
            parameter={parameter}
            text={formatQuantity(values[parameter.name] ?? NaN, parameter.kind, system)}
          />
        ) : (
          <InputField key={parameter.name} parameter={parameter} />
        ),
      )}
      {!model && <p class="note">For a dynamic viscosity, choose cP, mPa·s or Pa·s.</p>}
      {liquidHasPv(liquid) && parameters.some(({ name }) => name === "pv") && (
        <label class="checkbox">
          <input
            type="checkbox"
            checked={liquid.givesPv}
            onChange={(event) => change({ givesPv: event.currentTarget.checked })}
          />
          Take the vapour pressure from the liquid
        </label>
      )}
    </Card>
  );
}
