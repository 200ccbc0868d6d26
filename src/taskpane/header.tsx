import type { VNode } from "preact";
import { UNIT_SYSTEMS } from "../units/kinds";
import { CHOOSER_TAB, usePane, WORKBOOK_TAB } from "./pane-context";
import { withSystem } from "./state/pane-state";
import { OWN_VIEWS } from "./views/own-views";

/** The tab of the subjects that have none of their own. */
export const SUBJECTS_TAB = "Component";

export function Header({ view, onView }: { view: string; onView(view: string): void }): VNode {
  const { system, workbook, update } = usePane();
  const views = [CHOOSER_TAB, SUBJECTS_TAB, ...OWN_VIEWS.map(({ tab }) => tab), workbook ? WORKBOOK_TAB : "Formula"];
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
      <button
        type="button"
        class="about"
        aria-current={view === "About" ? "page" : undefined}
        onClick={() => onView("About")}
      >
        About
      </button>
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
