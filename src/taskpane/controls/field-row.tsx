import type { VNode } from "preact";
import { useId, useRef } from "preact/hooks";
import { isWord } from "../../cells/arguments/read-number";
import { LONGEST_TEXT } from "../../cells/values";
import type { HydraulicsError } from "../../hydraulics/model/errors";
import type { Kind } from "../../hydraulics/model/kinds";
import {
  ASSUMED,
  inDomain,
  isNumeric,
  optionText,
  type NumberParameter,
  type Parameter,
} from "../../hydraulics/model/parameters";
import { valueOf } from "../../hydraulics/model/subject";
import {
  bareNumber,
  faultOfField,
  labelIn,
  optionOfField,
  quantityOfField,
  statesUnit,
  unitOfField,
} from "../../jobs/fields";
import { isMarked, type Field } from "../../jobs/job";
import { newLink, unlinked } from "../../jobs/links";
import { solvesInRows } from "../../jobs/row-goal";
import { unitIn, unitMenu } from "../../units/kinds";
import { fromSI, toSI } from "../../units/unit";
import { formatNumber, formatQuantity, remarkIn } from "../format";
import { usePane } from "../pane-context";
import { LONGEST_FIELD } from "../state/stored-format";
import { SymbolOf } from "./basics";
import { IconButton } from "./icon";

export interface FieldRowProps {
  parameter: Parameter;
  field?: Field;
  onChange(field: Field): void;
  /** A fault that the field has only together with others. */
  fault?: HydraulicsError;
  /** What a blank stands for, where the field may be blank although its parameter is required. */
  blankMeans?: string;
  linkable?: boolean;
  /** Whether "?" may stand for its value, although the job has no goal. */
  takesMark?: boolean;
}

type ControlProps<Kind> = { parameter: Kind; field: Field; onChange(field: Field): void };

function LinkButton({ parameter, field, onChange }: ControlProps<Parameter>): VNode | null {
  const { workbook, run } = usePane();
  if (!workbook) return null;
  if (field.link) {
    return (
      <IconButton icon="link" label={`Unlink ${parameter.name}`} pressed onClick={() => onChange(unlinked(field))} />
    );
  }
  async function link(access: NonNullable<typeof workbook>): Promise<void> {
    const { address, ...linked } = await access.readSelectedCell();
    onChange(newLink(parameter, field, address, linked));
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

export function UnitMenu({ parameter, field, onChange }: ControlProps<NumberParameter>): VNode {
  const { label } = unitOfField(parameter.kind, field);
  const menu = unitMenu(parameter.kind, label);
  if (statesUnit(parameter, field) || isWord(parameter, field.text)) return <span class="unit">as typed</span>;
  if (menu.length === 1 || field.unitFrom) return <span class="unit">{label}</span>;
  return (
    <select
      class="unit"
      aria-label={`Unit of ${parameter.name}`}
      value={label}
      onChange={(event) => onChange({ ...field, unit: event.currentTarget.value, bare: false })}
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
  const { system, job, outcome } = usePane();
  if (isMarked(field) && solvesInRows(job)) {
    return outcome
      ? `Solved: ${formatQuantity(valueOf(outcome.subject.outputs[0].name, outcome), parameter.kind as Kind, system)}`
      : "To be solved for";
  }
  const assumption = outcome?.readingNotes.some(
    ({ code, input, row }) => code === ASSUMED && input === parameter.name && !row,
  );
  if (assumption && !field.link) return `Taken for "${field.text}"`;
  if (!isNumeric(parameter) && parameter.isList && !field.link)
    return parameter.description?.replace(/ Or two columns.*/, "") ?? "";
  if (isNumeric(parameter) && isWord(parameter, field.text) && outcome)
    return `That is ${formatQuantity(outcome.inputs[parameter.name] as number, parameter.kind, system)}`;
  const assumes = isNumeric(parameter) && !field.link && quantityOfField(parameter, field)?.unit.assumes;
  if (assumes) return `Taken as ${assumes.state}`;
  const quantity = isNumeric(parameter) && statesUnit(parameter, field) && quantityOfField(parameter, field);
  const reading =
    quantity &&
    !quantity.unit.referencePower &&
    `Read as ${formatQuantity(toSI(quantity.value, quantity.unit, NaN), parameter.kind as never, system)}`;
  if (!field.link) return reading || "";
  if (field.empty) return `Linked to ${field.link}, which is empty.`;
  const number = bareNumber(field.text);
  const unit = field.unitFrom
    ? `Its unit is taken from ${field.unitFrom}`
    : `Its number is read as ${formatNumber(number ?? NaN)} ${field.unit}`;
  return `Linked to ${field.link}. ${reading || (number !== undefined && field.unit ? unit : "")}`;
}

/** A converted or linked number keeps all its digits, and shows six. */
const shortened = (text: string): string =>
  /^-?\d*\.\d{6,}(e-?\d+)?$/.test(text) ? formatNumber(Number(text)).replace("−", "-") : text;

export function FieldRow({
  parameter,
  field: given,
  onChange,
  fault,
  blankMeans,
  linkable = true,
  takesMark,
}: FieldRowProps): VNode {
  const { system, outcome, job } = usePane();
  const id = useId();
  const { name, optional } = parameter;
  const field = given ?? { text: "", unit: isNumeric(parameter) ? unitIn(system, parameter.kind).label : "" };
  // A field that is yet to be filled in is no mistake. The result says that it is wanted.
  const error =
    (field.text.trim() || field.link) && !(isMarked(field) && (solvesInRows(job) || takesMark))
      ? (faultOfField(parameter, field) ?? fault)
      : fault;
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
  const isEdited = useRef(false);
  function type(event: { currentTarget: { value: string } }): void {
    isEdited.current = true;
    onChange({ text: event.currentTarget.value, unit: field.unit });
  }
  return (
    <div class={field.example ? "field example" : "field"} data-input={name}>
      <label for={id}>
        {label} {isNumeric(parameter) && name !== "target" && <SymbolOf name={name} />}
        {field.example && <span class="example-tag">example</span>}
      </label>
      <div class="entry">
        {isNumeric(parameter) ? (
          <>
            <input
              {...common}
              type="text"
              value={isEdited.current ? field.text : shortened(field.text)}
              title={field.text}
              onFocus={({ currentTarget }) => field.example && currentTarget.select()}
              readOnly={Boolean(field.link)}
              maxLength={LONGEST_FIELD}
              autocomplete="off"
              spellcheck={false}
              placeholder={
                blankMeans ??
                parameter.blankMeans ??
                (optional ? "optional" : inDomain(parameter.domain, 0) ? blankValue(parameter, field) : "needed")
              }
              data-needed={!optional && !blankMeans}
              onInput={type}
            />
            <UnitMenu parameter={parameter} field={field} onChange={onChange} />
          </>
        ) : parameter.isText ? (
          <>
            <input
              {...common}
              type="text"
              value={field.text}
              list={parameter.isList ? `${id}-names` : undefined}
              readOnly={Boolean(field.link)}
              maxLength={parameter.isList ? LONGEST_FIELD : LONGEST_TEXT}
              autocomplete="off"
              spellcheck={false}
              onFocus={({ currentTarget }) => field.example && currentTarget.select()}
              onInput={type}
            />
            {parameter.isList && (
              <datalist id={`${id}-names`}>
                {parameter.options.map((option) => (
                  <option key={option} value={option} />
                ))}
              </datalist>
            )}
          </>
        ) : (
          <select {...common} value={optionOfField(parameter, field)} disabled={Boolean(field.link)} onChange={type}>
            {parameter.options.map((option) => (
              <option key={option} value={option}>
                {optionText(parameter, option)}
              </option>
            ))}
          </select>
        )}
        {linkable && <LinkButton parameter={parameter} field={field} onChange={onChange} />}
      </div>
      {(error || hint) && (
        <p id={`${id}-note`} class={error ? "note fault" : "note"}>
          {error ? remarkIn({ reason: error.reason }, system) : hint}
        </p>
      )}
      {field.bare && (error || outcome?.readingNotes.some(({ input }) => input === name || name === "target")) && (
        <button type="button" class="confirm" onClick={() => onChange({ ...field, bare: false })}>
          It is in {field.unit}
        </button>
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
