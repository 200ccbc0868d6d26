import { fieldOfValue } from "../../cells/job/fields";
import { componentOf, isLine, liquidOf, type Fields, type Job, type JobLiquid, type JobRow } from "../../cells/job/job";
import { rowParameters } from "../../cells/job/line-rows";
import { dimensionsOf, mayBeInherited } from "../../hydraulics/line/stage";
import { isNumeric, type Inputs, type Parameter } from "../../hydraulics/model/calculator";
import type { Component } from "../../hydraulics/model/component";
import type { UnitSystem } from "../../units/kinds";

export const FIRST_SUBJECT = "ORIFICE_ROUND";

export const fieldsOf = (parameters: Parameter[], inputs: Inputs, system: UnitSystem): Fields =>
  Object.fromEntries(
    parameters
      .filter(({ name }) => name in inputs)
      .map((item) => [
        item.name,
        isNumeric(item)
          ? fieldOfValue(item.kind, inputs[item.name] as number, system)
          : { text: String(inputs[item.name]), unit: "" },
      ]),
  );

export function exampleLiquid(id: string, system: UnitSystem): JobLiquid {
  const liquid: JobLiquid = { id, fields: {}, givesPv: true };
  const model = liquidOf(liquid);
  return model ? { ...liquid, fields: fieldsOf(model.parameters, model.example, system) } : liquid;
}

const EXAMPLE_LINE: [component: string, tag: string, inputs: Inputs][] = [
  ["ENTRANCE_SHARP", "", { d: 0.0779 }],
  ["PIPE", "P-101", { L: 12, roughness: 4.5e-5, dz: -3 }],
  ["BEND_ROUND", "", { r: 0.114, angle: 90, roughness: 4.5e-5, n: 2 }],
  ["CONTRACTION_SHARP", "", { d2: 0.0525 }],
  ["PIPE", "P-102", { L: 6, roughness: 4.5e-5 }],
  ["EXIT_SHARP", "", {}],
];

export function exampleJob(subject: string, system: UnitSystem, liquid = exampleLiquid("WATER", system)): Job {
  const model = componentOf(subject);
  if (model) return { subject, fields: fieldsOf(model.parameters, model.guide.example, system), rows: [], liquid };
  const rows = isLine({ subject }) ? EXAMPLE_LINE : [];
  return {
    subject,
    fields: { Q: fieldOfValue("flow", 0.005, system), p1: fieldOfValue("pressure", 1.5e5, system) },
    rows: rows.map(([component, tag, inputs]) => ({
      component,
      tag,
      fields: fieldsOf(rowParameters(componentOf(component) as Component), inputs, system),
    })),
    liquid,
  };
}

/** A component's example, scaled to follow a pipe of the diameter `inlet`, where there is one. */
export function newRow(model: Component, system: UnitSystem, inlet?: number): JobRow {
  const { example } = model.guide;
  const scale = inlet ? inlet / Number(example[model.ends[0]]) : 1;
  const own = dimensionsOf(model).filter(
    ({ name }) => name in example && !(mayBeInherited(model, name) && (inlet || name !== model.ends[0])),
  );
  const scaled = own.map(({ name, kind }) => {
    const value = Number(example[name]);
    return [name, ["diameter", "edgeRadius", "size"].includes(kind) ? Number((value * scale).toPrecision(3)) : value];
  });
  return { component: model.id, tag: "", fields: fieldsOf(own, Object.fromEntries(scaled), system) };
}
