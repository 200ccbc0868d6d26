// The second step of the build: it draws the sketches, and stops at a function that is not complete.
import fs from "node:fs";
import { HC_FUNCTIONS } from "../../src/cells/call-function";
import { stepsOf } from "../../src/equations/steps";
import { SUBJECTS } from "../../src/hydraulics/catalogue";
import { isComponent } from "../../src/hydraulics/components/all";
import { HydraulicsError } from "../../src/hydraulics/model/errors";
import { isNumeric, type Parameter } from "../../src/hydraulics/model/parameters";
import { hasEquations, outputOf, type Subject } from "../../src/hydraulics/model/subject";
import { columnFor } from "../../src/hydraulics/model/table";
import { exampleJob } from "../../src/jobs/examples";
import { tryOutcome } from "../../src/jobs/outcome";
import { DIMENSIONS } from "../../src/units/dimensions";
import { dimensionOf, findUnit } from "../../src/units/kinds";
import { OTHER_PROGRAMS, PUBLISHED, RECOMPUTED } from "../../test/cases";
import { svg } from "../sketches/draw";
import { pictures } from "../sketches/picture";
import { WRAPPERS_FILE, wrappersSource } from "../wrappers/source";
import { writeGenerated } from "./files";

const sketchFile = (id: string): string => `sketches/components/${id.toLowerCase().replaceAll("_", "-")}.ts`;
const hasSketch = ({ id }: Subject): boolean => fs.existsSync(`tools/${sketchFile(id)}`);

/** Whether a column's title may have every unit of the parameter that it gives. */
function fitsColumn(parameter: Parameter, columns: Parameter[]): boolean {
  const column = columns.find(({ name }) => name === parameter.name) as Parameter;
  if (!isNumeric(parameter) || !isNumeric(column)) return isNumeric(parameter) === isNumeric(column);
  return DIMENSIONS[dimensionOf(parameter.kind)].every(({ label }) => findUnit(column.kind, label));
}

function faultsOf(subject: Subject): string[] {
  const faults =
    isComponent(subject) && !hasSketch(subject) ? [`it needs a sketch, tools/${sketchFile(subject.id)}`] : [];
  for (const { columns, types } of subject.tables) {
    const misfits = (types?.all ?? []).flatMap((type) =>
      type.parameters
        .filter((item) => !fitsColumn({ ...item, name: columnFor(type, item) }, columns))
        .map(({ name }) => `${type.id}'s ${name}`),
    );
    faults.push(
      ...misfits.map((name) => `${name} is another kind of quantity than the column of that name: rename one of them`),
    );
  }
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
  const sketches = Object.fromEntries(await Promise.all(drawn));
  writeGenerated("sketches.json", sketches);
  writeGenerated("pictures.json", await pictures(sketches));
}

void main();
