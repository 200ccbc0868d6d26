import * as library from ".";
import { HydraulicsError } from "./model/errors";
import { GROUPS } from "./model/guide";
import type { Subject } from "./model/subject";

/** Every subject is a function of the library, so a line in an index puts it everywhere. */
export const SUBJECTS: Subject[] = Object.values(library).flatMap((item) =>
  typeof item === "function" && "model" in item ? item.model : [],
);

export const findSubject = (id: string): Subject | undefined => SUBJECTS.find((item) => item.id === id);

export function subjectById(id: string): Subject {
  const found = findSubject(id);
  if (!found) throw new HydraulicsError(`there is no calculation ${id}`);
  return found;
}

/** The functions that solve a subject for one of its inputs. */
export const inversesOf = (forward: Subject): Subject[] =>
  SUBJECTS.filter(({ inversion }) => inversion?.of === forward);

const isFluid = (item: Subject): boolean => SUBJECTS.some(({ fluid }) => fluid?.sources.includes(item));

/** Those that a person starts from, by group. Inverses and fluids are reached from these. */
export const FORWARD_SUBJECTS: Subject[] = GROUPS.flatMap((group) =>
  SUBJECTS.filter((item) => item.guide.group === group && !item.inversion && !isFluid(item)),
);
