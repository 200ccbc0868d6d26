import { HC_FUNCTIONS } from "../../src/cells/call-function";
import type { CellFunction } from "../../src/cells/cell-function";
import { sketchOf } from "../../src/equations/sketches";
import { GROUPS } from "../../src/hydraulics/model/guide";
import { hasEquations } from "../../src/hydraulics/model/subject";
import { exampleJob } from "../../src/jobs/examples";
import { formulaOf } from "../../src/jobs/job-formula";
import { baseUnit } from "../../src/units/kinds";
import type { Block, ReferencePage } from "./document";
import { MORE_SECTIONS } from "./more-sections";
import {
  argumentSection,
  equationSection,
  exampleSection,
  outputSection,
  signature,
  tableRemark,
  validitySection,
} from "./sections";

function exampleOf({ id, example, subject }: CellFunction): Block[] {
  if (example || !subject) return example ? exampleSection(example.formula, example.unit) : [];
  const asked = subject.defaultReport ? subject.outputs[0].name : "";
  return exampleSection(formulaOf(exampleJob(id, "metric"), asked), baseUnit(subject.outputs[0].kind).label);
}

function blocksFor(item: CellFunction): Block[] {
  const { guide, subject, warningCodes = subject?.warningCodes ?? [] } = item;
  const forward = subject?.inversion?.of ?? subject;
  const sketch = forward && sketchOf(forward);
  const remarks = [...(subject?.tables.map(tableRemark) ?? []), ...(guide.remarks ?? [])];
  const parts: (Block | Block[] | false | "" | undefined)[] = [
    { paragraph: `${guide.summary} ${guide.use}` },
    signature(item),
    sketch && { sketch },
    remarks.length > 0 && { list: remarks },
    exampleOf(item),
    argumentSection(item),
    subject && outputSection(subject),
    forward && hasEquations(forward) && equationSection(forward),
    ...(MORE_SECTIONS[item.id]?.() ?? []),
    validitySection(forward, warningCodes),
    guide.assumptions.length > 0 && [{ heading: "Assumptions" }, { list: guide.assumptions }],
    subject && [{ heading: "Source" }, { paragraph: `${subject.method}.` }],
    { paragraph: { link: "index", text: "All functions" } },
  ];
  return parts.flatMap((part) => part || []);
}

function indexPage(functions: CellFunction[]): ReferencePage {
  const tables = GROUPS.flatMap((heading): Block[] => {
    const rows = functions
      .filter(({ guide }) => guide.group === heading)
      .map(({ id, guide }) => [{ link: id, text: id }, guide.summary]);
    return [{ heading }, { table: [["Function", "Gives"], ...rows] }];
  });
  const rules = [
    'A number is in SI units. Text carries its own unit: `"35 mm"`, `"80 gpm"`, `"2.5 barg"`.',
    "Most arguments may be ranges, and the result then spills.",
    'The `output` argument names what to give, with a unit if you like: `"dP bar"`. `"check"` says whether the case is in range, and `"all"` spills every value.',
  ];
  return { name: "index", title: "HC functions", blocks: [{ list: rules }, ...tables] };
}

/** A page for each function, and their index. */
export function referencePages(): ReferencePage[] {
  const functions = [...HC_FUNCTIONS.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  return [
    indexPage(functions),
    ...functions.map((item) => ({ name: item.id, title: `HC.${item.id}`, blocks: blocksFor(item) })),
  ];
}
