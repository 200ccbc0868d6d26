import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { FORWARD_SUBJECTS } from "../../hydraulics/catalogue";
import { GROUPS } from "../../hydraulics/model/guide";
import { Sketch } from "../controls/sketch";
import { ownViewOf } from "./own-views";

export function Chooser({ current, onChoose }: { current: string; onChoose(id: string): void }): VNode {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => root.current?.querySelector<HTMLElement>('[aria-current="true"]')?.focus(), []);
  const groups = GROUPS.map((group) => ({
    group,
    models: FORWARD_SUBJECTS.filter(({ id, guide }) => guide.group === group && !ownViewOf(id)),
  })).filter(({ models }) => models.length);
  return (
    <div class="chooser" ref={root} onKeyDown={({ key }) => key === "Escape" && onChoose(current)}>
      <h1>Choose a component</h1>
      {groups.map(({ group, models }) => (
        <section key={group}>
          <h2>{group}</h2>
          <ul>
            {models.map((model) => (
              <li key={model.id}>
                <button
                  type="button"
                  data-component={model.id}
                  aria-current={model.id === current}
                  onClick={() => onChoose(model.id)}
                >
                  <Sketch subject={model} thumbnail />
                  <span>
                    <strong>{model.title}</strong>
                    <span class="note">{model.guide.use}</span>
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
