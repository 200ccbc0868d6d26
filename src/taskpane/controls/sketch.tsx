import type { VNode } from "preact";
import { sketchOf } from "../../equations/sketches";
import type { Subject } from "../../hydraulics/model/subject";

interface SketchProps {
  subject: Subject;
  /** The input to highlight. */
  focus?: string;
  /** With no dimensions, beside the component's name. */
  thumbnail?: boolean;
}

/** The markup comes from the build. `focus` only picks a place in it. */
export function Sketch({ subject, focus, thumbnail }: SketchProps): VNode | null {
  const markup = sketchOf(subject)?.replace(`class="dimension" data-input="${focus}"`, (found) =>
    found.replace("dimension", "dimension active"),
  );
  if (!markup) return null;
  const role = thumbnail ? { "aria-hidden": true } : { role: "img" as const, "aria-label": `Sketch: ${subject.title}` };
  return <span class={thumbnail ? "thumbnail" : "drawing"} {...role} dangerouslySetInnerHTML={{ __html: markup }} />;
}
