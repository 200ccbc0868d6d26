import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { Step } from "../../src/equations/tree";
import { Declarations, fail, propertyOf } from "./source";
import { Translator } from "./translate";

export interface ModelSource {
  id: string;
  steps: Step[];
  /** The steps that its `compute` gives. */
  returned: string[];
  isComponent: boolean;
}

const PHYSICS_FOLDER = "src/hydraulics";
/** What `component` adds to each of its models. */
const MEASURES_FILE = "src/hydraulics/model/losses.ts";

/** A declaration is an object with a plain text as its `id`, and a `compute`. */
function modelsIn(node: ts.Node, declarations: Declarations, measures: ts.FunctionDeclaration): ModelSource[] {
  const [id, compute] = ["id", "compute"].map((key) => ts.isObjectLiteralExpression(node) && propertyOf(node, key));
  if (!id || !compute || !ts.isPropertyAssignment(id) || !ts.isStringLiteral(id.initializer)) {
    return node.getChildren().flatMap((child) => modelsIn(child, declarations, measures));
  }
  const source = ts.isMethodDeclaration(compute)
    ? compute
    : declarations.functionOf(
        ts.isPropertyAssignment(compute) ? compute.initializer : fail(compute, "compute must name its function"),
      );
  const isComponent = ts.isCallExpression(node.parent) && node.parent.expression.getText() === "component";
  const translator = new Translator(declarations);
  const returned = translator.model(source, isComponent ? measures : undefined);
  return [{ id: id.initializer.text, steps: translator.steps, returned, isComponent }];
}

/** The equations of each model that is declared under a folder. */
export function readModels(folder = PHYSICS_FOLDER): ModelSource[] {
  const files = (fs.readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => name.endsWith(".ts"))
    .map((name) => path.join(folder, name))
    .sort();
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const program = ts.createProgram([...files, MEASURES_FILE], options);
  const declarations = new Declarations(program.getTypeChecker());
  const sourceOf = (file: string): ts.SourceFile => program.getSourceFile(file) as ts.SourceFile;
  const measures = sourceOf(MEASURES_FILE).statements.find(ts.isFunctionDeclaration) as ts.FunctionDeclaration;
  return files.flatMap((file) => modelsIn(sourceOf(file), declarations, measures));
}
