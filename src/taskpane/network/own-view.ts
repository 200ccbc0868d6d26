import { NETWORK } from "../../hydraulics/network/network";
import type { OwnView } from "../pane-context";

export const networkView: OwnView = {
  subjects: [NETWORK],
  tab: "Network",
  load: async () => (await import("./view")).NetworkView,
};
