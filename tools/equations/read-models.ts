import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { Step } from "../../src/equations/tree";
import { fail, Translator } from "./translate";

export interface ModelSource {
  id: string;
  /** The file's name without its ending, which its sketch shares. */
  fileName: string;
  steps: Step[];
}

const COMPONENTS_FOLDER = "src/hydraulics/components";
const MEASURES_FILE = "src/hydraulics/model/measures.ts";

function readModel(
  declaration: ts.VariableDeclaration,
  measures: ts.FunctionDeclaration,
  checker: ts.TypeChecker,
): ModelSource[] {
  const call = declaration.initializer;
  if (!call || !ts.isCallExpression(call) || call.expression.getText() !== "component") return [];
  const { properties } = call.arguments[0] as ts.ObjectLiteralExpression;
  const [id, compute] = ["id", "compute"].map((key) => properties.find(({ name }) => name?.getText() === key));
  if (!id || !ts.isPropertyAssignment(id) || !ts.isStringLiteral(id.initializer))
    fail(declaration, "id must be a plain text");
  if (!compute || !ts.isMethodDeclaration(compute)) fail(declaration, "compute must be a method");
  const translator = new Translator(checker);
  translator.model(compute);
  translator.model(measures);
  const fileName = path.parse(declaration.getSourceFile().fileName).name;
  return [{ id: id.initializer.text, fileName, steps: translator.steps }];
}

/** The equations and the doc comment of each component that a folder's files declare. */
export function readModels(folder = COMPONENTS_FOLDER): ModelSource[] {
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const program = ts.createProgram([...files, MEASURES_FILE], options);
  const checker = program.getTypeChecker();
  const statementsOf = (file: string): readonly ts.Statement[] => program.getSourceFile(file)?.statements ?? [];
  const measures = statementsOf(MEASURES_FILE).find(ts.isFunctionDeclaration) as ts.FunctionDeclaration;
  return files
    .flatMap((file) => statementsOf(file).filter(ts.isVariableStatement))
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .flatMap((declaration) => readModel(declaration, measures, checker));
}
