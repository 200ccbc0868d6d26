import { LINE } from "../../hydraulics/line/line";
import { PUMP_DUTY } from "../../hydraulics/pumps/pump-duty";
import { PUMP_FLOW } from "../../hydraulics/pumps/pump-flow";
import type { OwnView } from "../pane-context";

export const lineView: OwnView = {
  subjects: [LINE, PUMP_DUTY, PUMP_FLOW],
  tab: "Line",
  load: async () => (await import("./view")).LineView,
};
