import type { VNode } from "preact";
import { figuresOf } from "../../hydraulics/line/report";
import type { Station } from "../../hydraulics/line/series";
import { rowTypeOf } from "../../hydraulics/model/table";
import { PUMP } from "../../hydraulics/pumps/pump";
import { warningsOfRow } from "../../hydraulics/wording/remarks";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { cellOfField } from "../../jobs/fields";
import { Message } from "../controls/basics";
import { Icon, IconButton } from "../controls/icon";
import { Sketch } from "../controls/sketch";
import { useFocusedInput } from "../controls/use-focused-input";
import { formatNumber, formatQuantity, remarkIn } from "../format";
import { usePane } from "../pane-context";
import { RowFields, TagField, useRowFault, useRows, type RowProps } from "../sections/table";
import { modelOf } from "./edit-rows";

interface LineRowProps extends RowProps {
  station?: Station;
  open: boolean;
  onToggle(): void;
  onMove(to: number): void;
  onRemove(): void;
}

function RowForm(props: LineRowProps): VNode {
  const { table, row, index, onChange, onMove, onRemove } = props;
  const { rows } = useRows(table);
  const [focus, tracking] = useFocusedInput();
  return (
    <div class="row-form" {...tracking}>
      <Sketch subject={modelOf(table, row) ?? PUMP} focus={focus} />
      <RowFields {...props} />
      <TagField row={row} onChange={onChange} />
      <div class="buttons">
        <IconButton icon="up" label="Move up" unavailable={index === 0} onClick={() => onMove(index - 1)} />
        <IconButton
          icon="down"
          label="Move down"
          unavailable={index === rows.length - 1}
          onClick={() => onMove(index + 1)}
        />
        <IconButton icon="remove" label="Remove row" onClick={onRemove} />
      </div>
    </div>
  );
}

function RowFigures({ station }: { station: Station }): VNode {
  const { balance } = station;
  const { system, outcome } = usePane();
  const share = balance.dProw / (outcome?.values.dP ?? NaN);
  return (
    <span class="row-figures">
      <progress value={share || 0} aria-hidden="true" />
      <span>{formatNumber(Math.round(1000 * share) / 10)} %</span>
      <span>{formatQuantity(figuresOf(station).V, "velocity", system, 3)}</span>
      <span>loss {formatQuantity(balance.dProw, "pressureDifference", system, 3)}</span>
      {balance.p1 > 0 && <span>leaves {formatQuantity(balance.pOut, "pressure", system, 4)}</span>}
    </span>
  );
}

export function LineRowItem(props: LineRowProps): VNode {
  const { table, row, index, station, open, onToggle } = props;
  const { outcome, system } = usePane();
  const { parameters, title } = rowTypeOf(table, row.type);
  const fault = useRowFault(table, index);
  const dimensions = parameters.flatMap((parameter) => {
    const cell = cellOfField(parameter, row.fields[parameter.name]);
    return cell === null
      ? []
      : `${symbolOf(parameter.name)}\u00a0${String(cell).replace(/ Kv$/, "").replace(" ", "\u00a0")}`;
  });
  return (
    <li class={row.example ? "line-row example" : "line-row"}>
      <button type="button" class="row-summary" aria-expanded={open} onClick={onToggle}>
        <Sketch subject={modelOf(table, row) ?? PUMP} thumbnail />
        <span>
          <strong>
            {index + 1}. {title}
            {row.tag && `, ${row.tag}`}
          </strong>
          <span class="note">{dimensions.join(", ")}</span>
          {station && <RowFigures station={station} />}
        </span>
        {warningsOfRow(outcome?.warnings ?? [], { table: table.name, number: index + 1 }).length > 0 && (
          <span class="flag" role="img" aria-label="has warnings">
            <Icon name="warning" />
          </span>
        )}
      </button>
      {fault && !open && <Message tone="error">{remarkIn({ reason: fault.reason }, system)}</Message>}
      {open && <RowForm {...props} />}
    </li>
  );
}
