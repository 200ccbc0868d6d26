// EPANET 2.3, through epanet-js, as the judge of a file at time zero.
import { CountType, InitHydOption, LinkProperty, NodeProperty, Option, Project, Workspace } from "epanet-js";

/** m³/s of each of EPANET's units of flow, by its code. The first five go with feet. */
const FLOWS = [
  0.3048 ** 3,
  6.30901964e-5,
  0.0438126364,
  0.0526167824,
  0.0142764102,
  1e-3,
  1e-3 / 60,
  1e3 / 86400,
  1 / 3600,
  1 / 86400,
  1,
];

/** Gives a function from a file's content to its heads and flows in SI, by id. */
export async function loadEpanet(): Promise<
  (content: string | Uint8Array, accuracy?: number) => Record<"H" | "Q", Map<string, number>>
> {
  const workspace = new Workspace();
  await workspace.loadModule();
  return (content, accuracy = 1e-8) => {
    const project = new Project(workspace);
    workspace.writeFile("net.inp", content);
    project.open("net.inp", "net.rpt", "net.out");
    try {
      // A file cannot ask for more than 1e-5.
      project.setOption(Option.Accuracy, accuracy);
      project.setOption(Option.Trials, 400);
      project.openH();
      project.initH(InitHydOption.NoSave);
      project.runH();
      const units = project.getFlowUnits();
      const each = (type: CountType, entry: (index: number) => [string, number]) =>
        new Map(Array.from({ length: project.getCount(type) }, (_, i) => entry(i + 1)));
      return {
        H: each(CountType.NodeCount, (i) => [
          project.getNodeId(i),
          project.getNodeValue(i, NodeProperty.Head) * (units < 5 ? 0.3048 : 1),
        ]),
        Q: each(CountType.LinkCount, (i) => [
          project.getLinkId(i),
          project.getLinkValue(i, LinkProperty.Flow) * FLOWS[units],
        ]),
      };
    } finally {
      project.close();
    }
  };
}
