import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { faultOfField, fieldOfCell, labelIn, quantityOfField, statesUnit, unitOfField } from "../../jobs/fields";
import type { Field } from "../../jobs/job";
import { linkedField } from "../../jobs/map-fields";
import { isNumeric, type NumberParameter, type Parameter } from "../../hydraulics/model/parameters";
import { unitIn, unitMenu } from "../../units/kinds";
import { fromSI, toSI } from "../../units/unit";
import { formatNumber, formatQuantity, sentence } from "../format";
import { usePane } from "../pane-context";
import { LONGEST_FIELD } from "../state/stored-format";
import { SymbolOf } from "./basics";
import { IconButton } from "./icon";

export interface FieldRowProps {
  parameter: Parameter;
  field?: Field;
  onChange(field: Field): void;
  /** A fault that the field has only together with others. */
  fault?: string;
  /** What a blank stands for, where the field may be blank although its parameter is required. */
  blankMeans?: string;
  linkable?: boolean;
}

type ControlProps<Kind> = { parameter: Kind; field: Field; onChange(field: Field): void };

function LinkButton({ parameter, field, onChange }: ControlProps<Parameter>): VNode | null {
  const { workbook, run } = usePane();
  if (!workbook) return null;
  if (field.link) {
    return (
      <IconButton
        icon="link"
        label={`Unlink ${parameter.name}`}
        pressed
        onClick={() => onChange({ text: field.text, unit: field.unit })}
      />
    );
  }
  async function link(access: NonNullable<typeof workbook>): Promise<void> {
    const { address, cell } = await access.readSelectedCell();
    onChange(linkedField(parameter, { ...field, link: address }, cell));
  }
  return (
    <IconButton
      icon="link"
      label={`Link ${parameter.name} to the selected cell`}
      pressed={false}
      onClick={() => run(() => link(workbook))}
    />
  );
}

function UnitMenu({ parameter, field, onChange }: ControlProps<NumberParameter>): VNode {
  const { label } = unitOfField(parameter.kind, field);
  const menu = unitMenu(parameter.kind, label);
  if (statesUnit(parameter, field)) return <span class="unit">as typed</span>;
  if (menu.length === 1) return <span class="unit">{label}</span>;
  return (
    <select
      class="unit"
      aria-label={`Unit of ${parameter.name}`}
      value={label}
      onChange={(event) => onChange({ ...field, unit: event.currentTarget.value })}
    >
      {menu.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

/** A blank is 0 °C, which is not 0 in every unit. */
const blankValue = ({ kind }: NumberParameter, field: Field): string =>
  formatNumber(fromSI(0, unitOfField(kind, field), 1));

/** Says where a value comes from, and how text that is more than a number was understood. */
function useHint(parameter: Parameter, field: Field): string {
  const { system } = usePane();
  const quantity = isNumeric(parameter) && statesUnit(parameter, field) && quantityOfField(parameter, field);
  const reading =
    quantity &&
    !quantity.unit.densityPower &&
    `Read as ${formatQuantity(toSI(quantity.value, quantity.unit, NaN), parameter.kind as never, system)}`;
  return [field.link && `Linked to ${field.link}`, reading].filter(Boolean).join(". ");
}

export function FieldRow({
  parameter,
  field: given,
  onChange,
  fault,
  blankMeans,
  linkable = true,
}: FieldRowProps): VNode {
  const { system } = usePane();
  const id = useId();
  const { name, optional } = parameter;
  const field = given ?? { text: "", unit: isNumeric(parameter) ? unitIn(system, parameter.kind).label : "" };
  const error = (blankMeans && !field.text.trim() ? undefined : faultOfField(parameter, field)) ?? fault;
  const label = labelIn(
    parameter,
    isNumeric(parameter) ? (quantityOfField(parameter, field)?.unit ?? unitOfField(parameter.kind, field)) : undefined,
  );
  const hint = useHint(parameter, field);
  const common = {
    id,
    name,
    "aria-invalid": Boolean(error),
    "aria-describedby": error || hint ? `${id}-note` : undefined,
  };
  const type = (event: { currentTarget: { value: string } }): void =>
    onChange({ text: event.currentTarget.value, unit: field.unit });
  return (
    <div class="field" data-input={name}>
      <label for={id}>
        {label} {isNumeric(parameter) && name !== "target" && <SymbolOf name={name} />}
      </label>
      <div class="entry">
        {isNumeric(parameter) ? (
          <>
            <input
              {...common}
              type="text"
              value={field.text}
              readOnly={Boolean(field.link)}
              maxLength={LONGEST_FIELD}
              autocomplete="off"
              spellcheck={false}
              placeholder={blankMeans ?? parameter.blankMeans ?? (optional ? "optional" : blankValue(parameter, field))}
              onInput={type}
            />
            <UnitMenu parameter={parameter} field={field} onChange={onChange} />
          </>
        ) : (
          <select
            {...common}
            value={fieldOfCell(parameter, field.text).text}
            disabled={Boolean(field.link)}
            onChange={type}
          >
            {parameter.options.map((option) => (
              <option key={option}>{option}</option>
            ))}
          </select>
        )}
        {linkable && <LinkButton parameter={parameter} field={field} onChange={onChange} />}
      </div>
      {(error || hint) && (
        <p id={`${id}-note`} class={error ? "note fault" : "note"}>
          {error ? sentence(error) : hint}
        </p>
      )}
    </div>
  );
}

/** A value that the pane has worked out in place of a field. */
export const WorkedField = ({ parameter, text }: { parameter: Parameter; text: string }): VNode => (
  <div class="field worked">
    <span>
      {parameter.label} <SymbolOf name={parameter.name} />
    </span>
    <strong>{text}</strong>
  </div>
);
