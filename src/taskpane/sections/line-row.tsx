import type { VNode } from "preact";
import { cellOfField } from "../../cells/job/fields";
import { componentOf, type JobRow } from "../../cells/job/job";
import { rowParameters } from "../../cells/job/line-rows";
import { LONGEST_TEXT } from "../../cells/values";
import type { RowResult } from "../../hydraulics/line/profile";
import { mayBeInherited } from "../../hydraulics/line/stage";
import type { Parameter } from "../../hydraulics/model/calculator";
import type { Component } from "../../hydraulics/model/component";
import { symbolOf } from "../../hydraulics/model/symbols";
import { Message } from "../controls/basics";
import { FieldRow } from "../controls/field-row";
import { Icon, IconButton } from "../controls/icon";
import { Sketch } from "../controls/sketch";
import { useFocusedInput } from "../controls/use-focused-input";
import { formatNumber, formatQuantity, sentence } from "../format";
import { usePane } from "../pane-context";

interface LineRowProps {
  row: JobRow;
  index: number;
  result?: RowResult;
  open: boolean;
  onToggle(): void;
  onChange(row: JobRow): void;
  onMove(to: number): void;
  onRemove(): void;
}

function blankMeaning(model: Component, { name }: Parameter, index: number): string | undefined {
  if (name === "n") return "1";
  if (!mayBeInherited(model, name)) return undefined;
  return name !== model.ends[0] ? "as upstream" : index ? "from the row before" : undefined;
}

function RowForm({ row, index, onChange, onMove, onRemove, fault }: LineRowProps & { fault?: string }): VNode {
  const { job, refusal } = usePane();
  const model = componentOf(row.component) as Component;
  const [focus, tracking] = useFocusedInput();
  return (
    <div class="row-form" {...tracking}>
      <Sketch model={model} focus={focus} />
      <label class="field">
        Tag
        <input
          type="text"
          value={row.tag}
          maxLength={LONGEST_TEXT}
          placeholder="optional"
          onInput={(event) => onChange({ ...row, tag: event.currentTarget.value })}
        />
      </label>
      {rowParameters(model).map((parameter) => (
        <FieldRow
          key={parameter.name}
          parameter={parameter}
          field={row.fields[parameter.name]}
          linkable={false}
          blankMeans={blankMeaning(model, parameter, index)}
          fault={refusal?.input === parameter.name ? fault : undefined}
          onChange={(field) => onChange({ ...row, fields: { ...row.fields, [parameter.name]: field } })}
        />
      ))}
      <div class="buttons">
        <IconButton icon="up" label="Move up" unavailable={index === 0} onClick={() => onMove(index - 1)} />
        <IconButton
          icon="down"
          label="Move down"
          unavailable={index === job.rows.length - 1}
          onClick={() => onMove(index + 1)}
        />
        <IconButton icon="remove" label="Remove row" onClick={onRemove} />
      </div>
    </div>
  );
}

function RowFigures({ result }: { result: RowResult }): VNode {
  const { system, outcome } = usePane();
  const p1 = outcome?.inputs.p1 as number;
  return (
    <span class="row-figures">
      <progress value={result.share || 0} aria-hidden="true" />
      <span>{formatNumber(Math.round(1000 * result.share) / 10)} %</span>
      <span>loss {formatQuantity(result.dP, "pressureDifference", system, 3)}</span>
      {p1 > 0 && <span>leaves {formatQuantity(p1 + result.pressureChange, "pressure", system, 4)}</span>}
    </span>
  );
}

export function LineRowItem(props: LineRowProps): VNode {
  const { row, index, result, open, onToggle } = props;
  const { refusal } = usePane();
  const model = componentOf(row.component) as Component;
  const fault = refusal?.message.startsWith(`row ${index + 1} (`) ? refusal.message.replace(/^.*?\): /, "") : undefined;
  const dimensions = rowParameters(model).flatMap((parameter) => {
    const cell = cellOfField(parameter, row.fields[parameter.name]);
    return cell === null
      ? []
      : `${symbolOf(parameter.name)}\u00a0${String(cell).replace(/ Kv$/, "").replace(" ", "\u00a0")}`;
  });
  return (
    <li class="line-row">
      <button type="button" class="row-summary" aria-expanded={open} onClick={onToggle}>
        <Sketch model={model} thumbnail />
        <span>
          <strong>
            {index + 1}. {model.title}
            {row.tag && `, ${row.tag}`}
          </strong>
          <span class="note">{dimensions.join(", ")}</span>
          {result && <RowFigures result={result} />}
        </span>
        {result?.warnings.length ? (
          <span class="flag" role="img" aria-label="has warnings">
            <Icon name="warning" />
          </span>
        ) : null}
      </button>
      {fault && !open && <Message tone="error">{sentence(fault)}</Message>}
      {open && <RowForm {...props} fault={fault} />}
    </li>
  );
}
