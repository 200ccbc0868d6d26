import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { symbolParts } from "../../hydraulics/wording/symbols";
import { usePane, type Notice } from "../pane-context";
import { Icon } from "./icon";

export function SymbolOf({ name }: { name: string }): VNode {
  const [base, subscript] = symbolParts(name);
  return (
    <span class="symbol">
      {base}
      {subscript && <sub>{subscript}</sub>}
    </span>
  );
}

export function Card({ title, name, children }: { title: string; name?: string; children: ComponentChildren }): VNode {
  const id = useId();
  return (
    <section class={`card ${name ?? ""}`} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

export const Message = ({ tone, children }: { tone: Notice["tone"]; children: ComponentChildren }): VNode => (
  <div class={`message ${tone}`}>
    <Icon name={tone} />
    <div>{children}</div>
  </div>
);

interface MenuProps {
  label: string;
  value: string;
  options: [value: string, text: string][];
  onChange(value: string): void;
}

export function Menu({ label, value, options, onChange }: MenuProps): VNode {
  const id = useId();
  return (
    <div class="menu">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface TaskButtonProps {
  task(): Promise<unknown>;
  primary?: boolean;
  unavailable?: boolean;
  /** Its whole name, where there is room for only the start. */
  label?: string;
  children: ComponentChildren;
}

/** A second click does nothing while the first is under way. */
export function TaskButton({ task, primary, unavailable, label, children }: TaskButtonProps): VNode {
  const { busy, run } = usePane();
  return (
    <button
      type="button"
      class={primary ? "primary" : undefined}
      aria-label={label}
      title={label}
      aria-disabled={busy || unavailable}
      onClick={() => unavailable || run(task)}
    >
      {children}
    </button>
  );
}

export function CopyButton({ text, ...button }: { text(): string } & Omit<TaskButtonProps, "task">): VNode {
  const { notify } = usePane();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      notify({ tone: "success", text: "Copied." });
    } catch {
      notify({ tone: "warning", text: `The clipboard is blocked here. Select and copy this: ${text()}` });
    }
  }
  return <TaskButton task={copy} {...button} />;
}
