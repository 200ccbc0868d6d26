import type { VNode } from "preact";
import { sketchOf } from "../../equations/guides";
import type { Component } from "../../hydraulics/model/component";

interface SketchProps {
  model: Component;
  /** The input to highlight. */
  focus?: string;
  /** With no dimensions, beside the component's name. */
  thumbnail?: boolean;
}

/** The markup comes from the build. `focus` only picks a place in it. */
export function Sketch({ model, focus, thumbnail }: SketchProps): VNode {
  const markup = sketchOf(model).replace(`class="dimension" data-input="${focus}"`, (found) =>
    found.replace("dimension", "dimension active"),
  );
  const role = thumbnail ? { "aria-hidden": true } : { role: "img" as const, "aria-label": `Sketch: ${model.title}` };
  return <span class={thumbnail ? "thumbnail" : "drawing"} {...role} dangerouslySetInnerHTML={{ __html: markup }} />;
}
