// The second step of the build: it draws the sketches, and stops at a function that is not complete.
import fs from "node:fs";
import { HC_FUNCTIONS } from "../../src/cells/call-function";
import { exampleJob } from "../../src/jobs/examples";
import { tryOutcome } from "../../src/jobs/outcome";
import { stepsOf } from "../../src/equations/steps";
import { SUBJECTS } from "../../src/hydraulics/catalogue";
import { isComponent } from "../../src/hydraulics/components/all";
import { HydraulicsError } from "../../src/hydraulics/model/errors";
import { hasEquations, outputOf, type Subject } from "../../src/hydraulics/model/subject";
import { OTHER_PROGRAMS, PUBLISHED, RECOMPUTED } from "../../test/cases";
import { svg } from "../sketches/draw";
import { WRAPPERS_FILE, wrappersSource } from "../wrappers/source";
import { writeGenerated } from "./files";

const sketchFile = (id: string): string => `sketches/components/${id.toLowerCase().replaceAll("_", "-")}.ts`;
const hasSketch = ({ id }: Subject): boolean => fs.existsSync(`tools/${sketchFile(id)}`);

function faultsOf(subject: Subject): string[] {
  const faults =
    isComponent(subject) && !hasSketch(subject) ? [`it needs a sketch, tools/${sketchFile(subject.id)}`] : [];
  const example = tryOutcome(exampleJob(subject.id, "SI"));
  if (example instanceof HydraulicsError) faults.push(`its example is refused: ${example.message}`);
  if (!hasEquations(subject)) return faults;
  const steps = stepsOf(subject);
  if (!steps) return [...faults, "its equations were not found: its declaration needs a plain text as its id"];
  const unnamed = steps.filter(({ name, label }) => !label && !outputOf(subject, name));
  return [
    ...faults,
    ...unnamed.map(({ name }) => `${name} must be an output, or have a doc comment that describes it`),
  ];
}

async function main(): Promise<void> {
  const verified = new Set([PUBLISHED, OTHER_PROGRAMS, RECOMPUTED].flat(2).map(({ call }) => call));
  const faults = [
    ...SUBJECTS.flatMap((subject) => faultsOf(subject).map((fault) => `${subject.id}: ${fault}`)),
    ...[...HC_FUNCTIONS.keys()]
      .filter((id) => !verified.has(id))
      .map((id) => `${id}: it needs a value from outside the code, in test/cases/`),
    ...(fs.readFileSync(WRAPPERS_FILE, "utf8") === wrappersSource()
      ? []
      : [`${WRAPPERS_FILE} is stale: run npm run update`]),
  ];
  if (faults.length) throw new Error(faults.join("\n"));
  const drawn = SUBJECTS.filter(hasSketch).map(async ({ id }) => [
    id,
    svg((await import(`../${sketchFile(id)}`)).default),
  ]);
  writeGenerated("sketches.json", Object.fromEntries(await Promise.all(drawn)));
}

void main();
