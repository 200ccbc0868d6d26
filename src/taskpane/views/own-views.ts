import type { VNode } from "preact";
import type { Subject } from "../../hydraulics/model/subject";
import { lineView } from "../line/view";

/** A tab of its own, for a subject that the usual form does not suit. */
export interface OwnView {
  subject: Subject;
  tab: string;
  View(): VNode;
}

export const OWN_VIEWS: OwnView[] = [lineView];

export const ownViewOf = (id: string): OwnView | undefined => OWN_VIEWS.find(({ subject }) => subject.id === id);
