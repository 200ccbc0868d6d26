import { LINE } from "../../hydraulics/line/line";
import type { OwnView } from "../pane-context";

export const OWN_VIEWS: OwnView[] = [
  { subject: LINE, tab: "Line", load: async () => (await import("../line/view")).LineView },
];

export const ownViewOf = (id: string): OwnView | undefined => OWN_VIEWS.find(({ subject }) => subject.id === id);
