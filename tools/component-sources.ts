import { COMPONENTS } from "../src/hydraulics/catalogue";
import { calculate } from "../src/hydraulics/model/callable";
import type { Component } from "../src/hydraulics/model/component";
import { readModels, type ModelSource } from "./equations/read-models";
import { svg } from "./sketches/draw";

export interface ComponentSource extends ModelSource {
  sketch: string;
  model: Component;
}

/** All that the build reads from the files of each component in the catalogue. */
export function componentSources(): Promise<ComponentSource[]> {
  const sources = readModels();
  const complete = async (model: Component): Promise<ComponentSource> => {
    const source = sources.find(({ id }) => id === model.id);
    if (!source) throw new Error(`${model.id} is in the catalogue, but no file declares it`);
    const unnamed = source.steps.find(
      ({ name, label }) => !label && !model.outputs.some((output) => output.name === name),
    );
    if (unnamed)
      throw new Error(`${model.id}: ${unnamed.name} must be an output, or have a doc comment that describes it`);
    // Throws where the example is no case of the model.
    calculate(model, { ...model.guide.example, rho: 1000, nu: 1e-6 });
    const sketch: { default: string[] } = await import(`./sketches/components/${source.fileName}.ts`);
    return { ...source, model, sketch: svg(sketch.default) };
  };
  return Promise.all(COMPONENTS.map(complete));
}
