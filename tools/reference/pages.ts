import { formulaOf } from "../../src/cells/job/job-formula";
import { CALCULATORS, INVERSES } from "../../src/hydraulics/catalogue";
import { LINE } from "../../src/hydraulics/line/line";
import { LINE_FLOW } from "../../src/hydraulics/line/line-flow";
import { GROUPS } from "../../src/hydraulics/model/guide";
import { exampleJob } from "../../src/taskpane/state/examples";
import { componentSources, type ComponentSource } from "../component-sources";
import { readMetadata, type FunctionMetadata } from "../site/metadata";
import type { Block, ReferencePage } from "./document";
import { NOTES } from "./other-functions";
import {
  argumentSection,
  equationSection,
  exampleSection,
  outputSection,
  signature,
  validitySection,
} from "./sections";

const modelSections = (source: ComponentSource): Block[] => [
  ...equationSection(source),
  ...validitySection(source.model, source.model.refusals, source.model.validity),
  { heading: "Assumptions" },
  { list: source.model.guide.assumptions },
];

function blocksFor(metadata: FunctionMetadata, sources: ComponentSource[]): Block[] {
  const { id, description } = metadata;
  const calculator = [...CALCULATORS, LINE, LINE_FLOW].find((item) => item.id === id);
  const modelId = INVERSES.find((item) => item.id === id)?.forward ?? id;
  const source = sources.find((item) => item.id === modelId);
  const { example, unit, remarks } = NOTES[id] ?? {
    example: formulaOf(exampleJob(id, "metric"), ""),
    unit: "Pa",
    remarks: [],
  };
  const parts: (Block | Block[] | false | undefined)[] = [
    { paragraph: source?.id === id ? `${description} ${source.model.guide.use}` : description },
    signature(metadata),
    source && { sketch: source.sketch },
    remarks.length > 0 && { list: remarks },
    exampleSection(example, unit),
    argumentSection(metadata),
    calculator && outputSection(calculator.outputs),
    source && modelSections(source),
    calculator && [{ heading: "Source" }, { paragraph: `${calculator.method}.` }],
    { paragraph: { link: "index", text: "All functions" } },
  ];
  return parts.flatMap((part) => part || []);
}

function indexPage(functions: FunctionMetadata[], sources: ComponentSource[]): ReferencePage {
  const groupOf = (id: string): string =>
    sources.find((source) => source.id === id)?.model.guide.group ?? "Solvers, lines and liquids";
  const groups = new Set([...GROUPS, ...functions.map(({ id }) => groupOf(id))]);
  const tables = [...groups].flatMap((heading): Block[] => {
    const rows = functions
      .filter(({ id }) => groupOf(id) === heading)
      .map(({ id, description }) => [{ link: id, text: id }, description]);
    return [{ heading }, { table: [["Function", "Gives"], ...rows] }];
  });
  const rules = [
    'A number is in SI units. Text carries its own unit: `"35 mm"`, `"80 gpm"`, `"2.5 barg"`.',
    "Most arguments may be ranges, and the result then spills.",
    'The `output` argument names what to give, with a unit if you like: `"dP bar"`. `"check"` says whether the case is in range, and `"all"` spills every value.',
  ];
  return { name: "index", title: "HC functions", blocks: [{ list: rules }, ...tables] };
}

/** A page for each function in the built metadata, and their index. */
export async function referencePages(): Promise<ReferencePage[]> {
  const sources = await componentSources();
  const functions = readMetadata().functions.sort((a, b) => (a.id < b.id ? -1 : 1));
  const pages = functions.map((metadata) => ({
    name: metadata.id,
    title: `HC.${metadata.id}`,
    blocks: blocksFor(metadata, sources),
  }));
  return [indexPage(functions, sources), ...pages];
}
