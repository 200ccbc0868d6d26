import { isComponent } from "../components/all";
import { tryCase } from "../components/component";
import type { Inputs, NumberParameter, Values } from "../model/parameters";
import type { Calculator, Subject } from "../model/subject";
import type { Tables } from "../model/table";
import { gridFor } from "./grid";

/** How a search tries a value of its unknown, which it gives among the inputs. */
export interface Trials extends Pick<Calculator, "cost" | "narrowest" | "run"> {
  /** A quicker way to a case's values, where there is one. Undefined for a case that is refused. */
  valuesAt?(inputs: Inputs): Values | undefined;
  grid(scale: number, inputs: Inputs): number[];
}

export function trialsOfInput(item: Subject, unknown: NumberParameter, tables: Tables, choices: Inputs): Trials {
  const calculator = item.calculator(tables, choices);
  return {
    // Without a quicker way, each trial is a whole run, and many are refused.
    cost: calculator.cost * (isComponent(item) ? 1 : 4),
    narrowest: calculator.narrowest,
    run: (inputs) => calculator.run(inputs),
    valuesAt: isComponent(item) ? (inputs) => tryCase(item, inputs) : undefined,
    grid: (scale, inputs) => gridFor(unknown, scale, item.refusals, inputs),
  };
}
