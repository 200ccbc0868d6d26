// A goal whose unknown is a dimension in a table's rows. It is marked there with "?".
import type { NumberParameter } from "../hydraulics/model/parameters";
import { mayBeBlank, parameterFor, rowTypeOf, UNKNOWN, type Table } from "../hydraulics/model/table";
import { canBeUnknown, isSolvable } from "../hydraulics/solve/solve";
import { unitIn } from "../units/kinds";
import { unitOfField } from "./fields";
import { isMarked, marksOf, subjectOf, type Job } from "./job";

export const solvesInRows = (job: Job): boolean =>
  Boolean(job.goal) && !subjectOf(job).order.includes(job.goal?.unknown ?? "");

/** The job with a goal for just as long as its rows have a mark. A target that it had stays. */
export function followingMarks(job: Job): Job {
  const { outputs } = subjectOf(job);
  const [marked] = isSolvable(subjectOf(job)) ? marksOf(job) : [];
  if (!marked) return solvesInRows(job) ? { ...job, goal: undefined } : job;
  const [{ name, kind }] = outputs;
  const { output, target } = job.goal ?? { output: name, target: { text: "", unit: unitIn("metric", kind).label } };
  return { ...job, goal: { unknown: marked.name, output, target } };
}

/** Each dimension that a row states or needs, by a key for `withMark`. */
export function rowUnknowns(job: Job): { key: string; title: string; isMarked: boolean }[] {
  return subjectOf(job).tables.flatMap((table) =>
    job.tables[table.name].flatMap(({ type: id, fields, tag }, index) => {
      const type = rowTypeOf(table, id);
      const stated = type.parameters
        .filter(canBeUnknown)
        .filter((item) => fields[item.name]?.text.trim() || !mayBeBlank(type, item));
      return stated.map(({ name, label }) => ({
        key: [table.name, index, name].join(" "),
        title: `Row ${index + 1}, ${tag || type.title}: ${label.toLowerCase()}`,
        isMarked: isMarked(fields[name]),
      }));
    }),
  );
}

export function withMark(job: Job, key: string): Job {
  const [table, index, name] = key.split(" ");
  const rows = job.tables[table].map((row, i) => {
    if (i !== Number(index)) return row;
    const { kind } = parameterFor(
      rowTypeOf(subjectOf(job).tables.find((each) => each.name === table) as Table, row.type),
      name,
    ) as NumberParameter;
    return {
      ...row,
      example: undefined,
      fields: { ...row.fields, [name]: { text: UNKNOWN, unit: unitOfField(kind, row.fields[name]).label } },
    };
  });
  return followingMarks({ ...job, tables: { ...job.tables, [table]: rows } });
}
