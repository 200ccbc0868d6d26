import { lineView } from "../line/own-view";
import type { OwnView } from "../pane-context";

export const OWN_VIEWS: OwnView[] = [lineView];

export const ownViewOf = (id: string): OwnView | undefined => OWN_VIEWS.find(({ subject }) => subject.id === id);
