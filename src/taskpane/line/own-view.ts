import { LINE } from "../../hydraulics/line/line";
import type { OwnView } from "../pane-context";

export const lineView: OwnView = { subject: LINE, tab: "Line", load: async () => (await import("./view")).LineView };
