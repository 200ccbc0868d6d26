// The form of one link or one node.
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { rowTypeOf, type Table } from "../../hydraulics/model/table";
import { NETWORK } from "../../hydraulics/network/network";
import { withRowField } from "../../jobs/carry-notes";
import type { Fields, JobRow } from "../../jobs/job";
import { Card, Menu } from "../controls/basics";
import { IconButton } from "../controls/icon";
import { newRow, withoutRow } from "../line/edit-rows";
import { RowEntry } from "../line/row-entry";
import { usePane } from "../pane-context";
import { RowFields, useRows } from "../sections/table";
import type { Part } from "./diagram";

const [LINKS, NODES] = NETWORK.tables;
const LINK_FIELDS = ["link", "from", "to", "status"];
/** Of a menu. The diagram leads to the others. */
const MOST_LISTED = 2000;

const textOf = ({ fields }: JobRow, name: string): string => fields[name]?.text.trim() ?? "";
const startsLink = (row: JobRow, index: number): boolean =>
  !index || ["link", "from", "to"].some((name) => textOf(row, name));
const nameOfLink = (row: JobRow): string => textOf(row, "link") || `${textOf(row, "from")}-${textOf(row, "to")}`;
const naming = (texts: Record<string, string>): Fields =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, { text, unit: "" }]));

interface FormProps {
  index: number;
  onRemoved(): void;
}

function NodeForm({ index, onRemoved }: FormProps): VNode {
  const { job, edit } = usePane();
  const { rows, remove } = useRows(NODES);
  /** The links follow a new name, unless it is blank or another node's. */
  const followed = useRef(textOf(rows[index], "node"));
  function change(row: JobRow): void {
    const [old, name] = [followed.current, textOf(row, "node")];
    const isFree = name && !rows.some((other, i) => i !== index && textOf(other, "node") === name);
    const renamed = (link: JobRow): JobRow =>
      ["from", "to"].reduce(
        (sofar, end) => (textOf(link, end) === old ? withRowField(sofar, end, { text: name, unit: "" }) : sofar),
        link,
      );
    const links = isFree && old && old !== name ? job.tables.links.map(renamed) : job.tables.links;
    if (isFree) followed.current = name;
    edit({ tables: { ...job.tables, links, nodes: rows.map((each, i) => (i === index ? row : each)) } });
  }
  return (
    <div class="row-form">
      <RowFields table={NODES} row={rows[index]} index={index} onChange={change} />
      <button
        type="button"
        onClick={() => (
          remove(
            index,
            rows.filter((_, i) => i !== index),
          ),
          onRemoved()
        )}
      >
        Remove this node
      </button>
    </div>
  );
}

function LinkForm({ index, onRemoved }: FormProps): VNode {
  const { rows, setRows, changeRow, remove } = useRows(LINKS);
  const box = useRef<HTMLInputElement>(null);
  const next = rows.findIndex((row, i) => i > index && startsLink(row, i));
  const end = next < 0 ? rows.length : next;
  const own = rows.slice(index, end);
  const withOwn = (changed: JobRow[]): JobRow[] => [...rows.slice(0, index), ...changed, ...rows.slice(end)];

  /** The first row has the link's names, and its diameter unless the next has one. */
  function removeRow(at: number): void {
    const [first, ...rest] = withoutRow(LINKS, own, at);
    const names = Object.fromEntries(
      LINK_FIELDS.flatMap((name) => (own[0].fields[name] ? [[name, own[0].fields[name]]] : [])),
    );
    remove(index + at, withOwn(first ? [{ ...first, fields: { ...first.fields, ...names } }, ...rest] : []));
    if (!first) onRemoved();
  }

  return (
    <div class="row-form">
      <RowFields
        table={LINKS}
        row={own[0]}
        index={index}
        shows={(name) => LINK_FIELDS.includes(name)}
        onChange={(row) => changeRow(index, row)}
      />
      {own.map((row, i) => (
        <div key={i} role="group" aria-label={`Row ${index + i + 1}`}>
          <div class="row-head">
            <strong>
              {index + i + 1}. {rowTypeOf(LINKS, row.type).title}
            </strong>
            <IconButton icon="remove" label={`Remove row ${index + i + 1}`} onClick={() => removeRow(i)} />
          </div>
          <RowFields
            table={LINKS}
            row={row}
            index={index + i}
            shows={(name) => !LINK_FIELDS.includes(name) || Boolean(i && row.fields[name]?.text)}
            onChange={(changed) => changeRow(index + i, changed)}
          />
        </div>
      ))}
      <RowEntry table={LINKS} box={box} onAdd={(type) => setRows(withOwn([...own, newRow(type, own)]))} />
    </div>
  );
}

export function EditorCard({ chosen, onChoose }: { chosen?: Part; onChoose(part?: Part): void }): VNode {
  const { job, edit } = usePane();
  const { links, nodes } = job.tables;
  const keyOf = ({ table, index }: Part): string => `${table} ${index}`;
  const parts = [
    ...links.flatMap((row, index) =>
      startsLink(row, index) ? { table: LINKS.name, index, title: `Link ${nameOfLink(row)}` } : [],
    ),
    ...nodes.map((row, index) => ({ table: NODES.name, index, title: `Node ${textOf(row, "node")}` })),
  ];
  const shown = parts.find((part) => chosen && keyOf(part) === keyOf(chosen));
  const listed = [...new Set([...parts.slice(0, MOST_LISTED), ...(shown ? [shown] : [])])];

  function add({ name }: Table, row: JobRow): void {
    edit({ tables: { ...job.tables, [name]: [...job.tables[name], row] } });
    onChoose({ table: name, index: job.tables[name].length });
  }
  function addLink(): void {
    const pipe = newRow(rowTypeOf(LINKS, "PIPE"), links);
    const [from = "", to = ""] = nodes.slice(-2).map((row) => textOf(row, "node"));
    add(LINKS, { ...pipe, fields: { ...pipe.fields, ...naming({ link: `L${links.length + 1}`, from, to }) } });
  }

  const Form = shown?.table === NODES.name ? NodeForm : LinkForm;
  return (
    <Card title="Links and nodes" name="editor">
      <Menu
        label="Change"
        value={shown ? keyOf(shown) : ""}
        options={[
          ["", "Choose a link or a node"],
          ...listed.map((part): [string, string] => [keyOf(part), part.title]),
        ]}
        onChange={(key) => onChoose(parts.find((part) => keyOf(part) === key))}
      />
      {shown && <Form key={keyOf(shown)} index={shown.index} onRemoved={() => onChoose(undefined)} />}
      <div class="buttons">
        <button
          type="button"
          onClick={() => add(NODES, { type: "", tag: "", fields: naming({ node: `N${nodes.length + 1}` }) })}
        >
          Add a node
        </button>
        <button type="button" onClick={addLink}>
          Add a link
        </button>
      </div>
    </Card>
  );
}
