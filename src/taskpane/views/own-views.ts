import { lineView } from "../line/own-view";
import { networkView } from "../network/own-view";
import type { OwnView } from "../pane-context";

export const OWN_VIEWS: OwnView[] = [lineView, networkView];

export const ownViewOf = (id: string): OwnView | undefined =>
  OWN_VIEWS.find(({ subjects }) => subjects.some((subject) => subject.id === id));
