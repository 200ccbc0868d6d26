import type { VNode } from "preact";
import { UNIT_SYSTEMS } from "../units/kinds";
import { usePane } from "./pane-context";
import { withSystem } from "./state/pane-state";

export type View = "Component" | "Line" | "Workbook" | "Formula" | "About";

export function Header({ view, onView }: { view: View; onView(view: View): void }): VNode {
  const { system, workbook, update } = usePane();
  const views: View[] = ["Component", "Line", workbook ? "Workbook" : "Formula", "About"];
  return (
    <header class="top">
      <span class="brand">
        <img src="assets/icon-64.png" alt="" width={24} height={24} />
        HC
      </span>
      <nav aria-label="Views">
        {views.map((name) => (
          <button
            type="button"
            key={name}
            aria-current={name === view ? "page" : undefined}
            onClick={() => onView(name)}
          >
            {name}
          </button>
        ))}
      </nav>
      <div class="systems" role="radiogroup" aria-label="Units">
        {UNIT_SYSTEMS.map((name) => (
          <label key={name}>
            <input
              type="radio"
              name="system"
              checked={name === system}
              onChange={() => update((state) => withSystem(state, name))}
            />
            {name === "metric" ? "Metric" : name}
          </label>
        ))}
      </div>
    </header>
  );
}
