// Turns straight-line TypeScript into expression trees. What it cannot translate stops the build.
import path from "node:path";
import ts from "typescript";
import type { Expression, Operator, Step } from "../../src/equations/tree";
import { g } from "../../src/hydraulics/constants";

const { SyntaxKind } = ts;

const BINARY = new Map<ts.SyntaxKind, Operator>([
  [SyntaxKind.PlusToken, "+"],
  [SyntaxKind.MinusToken, "-"],
  [SyntaxKind.AsteriskToken, "*"],
  [SyntaxKind.SlashToken, "/"],
  [SyntaxKind.AsteriskAsteriskToken, "pow"],
  [SyntaxKind.LessThanToken, "<"],
  [SyntaxKind.LessThanEqualsToken, "<="],
  [SyntaxKind.EqualsEqualsEqualsToken, "="],
  [SyntaxKind.ExclamationEqualsEqualsToken, "<>"],
  [SyntaxKind.GreaterThanEqualsToken, ">="],
  [SyntaxKind.GreaterThanToken, ">"],
  [SyntaxKind.AmpersandAmpersandToken, "and"],
  [SyntaxKind.BarBarToken, "or"],
]);

const PRIMITIVES = ["abs", "atan", "exp", "log", "log10", "max", "min", "pow", "sin", "sqrt", "tan"];

/** By file and name. */
const NAMED_CONSTANTS = new Map<string, Expression>([
  ["math.ts PI", { number: Math.PI, symbol: "pi" }],
  ["constants.ts g", { number: g, symbol: "g" }],
]);

type Scope = Map<string, Expression>;

export function fail(node: ts.Node, reason: string): never {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${path.relative(".", file.fileName)}:${line + 1}: ${reason}: ${node.getText().slice(0, 80)}`);
}

export const docComment = (node: ts.Node): string | undefined =>
  ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment);

const fileOf = (node: ts.Node): string => path.basename(node.getSourceFile().fileName);

/** Collects the steps of one model. A `const` in a correlation that the model calls becomes a step too. */
export class Translator {
  readonly steps: Step[] = [];

  constructor(private readonly checker: ts.TypeChecker) {}

  /** Reads a function whose parameters are `({ inputs }, { earlier steps })`, and which returns its steps. */
  model(source: ts.FunctionLikeDeclaration): void {
    const scope: Scope = new Map();
    source.parameters.forEach((parameter, i) => {
      if (!ts.isObjectBindingPattern(parameter.name)) fail(parameter, "a model must destructure its inputs");
      for (const element of parameter.name.elements) {
        if (element.initializer || element.dotDotDotToken) fail(element, "an input must be a plain name");
        const name = (element.propertyName ?? element.name).getText();
        scope.set(element.name.getText(), i === 0 ? { input: name } : { step: name });
      }
    });
    const result = this.statements(source, scope);
    const isStep = (item: ts.Node): boolean =>
      ts.isShorthandPropertyAssignment(item) && this.steps.some(({ name }) => name === item.name.text);
    if (!ts.isObjectLiteralExpression(result) || !result.properties.every(isStep)) {
      fail(result, "a model must return its constants by name");
    }
  }

  /** Adds the function's constants to the steps, and gives what it returns. */
  private statements(source: ts.FunctionLikeDeclaration, scope: Scope): ts.Expression {
    const body = source.body ?? fail(source, "it has no body");
    if (!ts.isBlock(body)) return body;
    for (const statement of body.statements) {
      if (ts.isReturnStatement(statement) && statement.expression) return statement.expression;
      if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.Const)) {
        fail(statement, "only `const name = expression` can become an equation");
      }
      for (const declaration of statement.declarationList.declarations) this.step(declaration, scope);
    }
    return fail(body, "it returns nothing");
  }

  private step(declaration: ts.VariableDeclaration, scope: Scope): void {
    if (!ts.isIdentifier(declaration.name) || !declaration.initializer)
      fail(declaration, "a step must be a plain name");
    const name = declaration.name.text;
    const expression = this.expression(declaration.initializer, scope);
    if (this.steps.some((step) => step.name === name)) fail(declaration, "two steps of one model have this name");
    this.steps.push({ name, expression, label: docComment(declaration) });
    scope.set(name, { step: name });
  }

  private expression(node: ts.Expression, scope: Scope): Expression {
    const operation = (operator: Operator, ...args: ts.Expression[]): Expression => ({
      operator,
      args: args.map((arg) => this.expression(arg, scope)),
    });
    if (ts.isNumericLiteral(node)) return { number: Number(node.text) };
    if (ts.isStringLiteral(node)) return { text: node.text };
    if (ts.isParenthesizedExpression(node)) return this.expression(node.expression, scope);
    if (ts.isIdentifier(node)) return scope.get(node.text) ?? this.constant(node);
    if (ts.isConditionalExpression(node)) return operation("if", node.condition, node.whenTrue, node.whenFalse);
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken)
      return operation("negate", node.operand);
    const binary = ts.isBinaryExpression(node) && BINARY.get(node.operatorToken.kind);
    if (binary) return operation(binary, node.left, node.right);
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression))
      return fail(node, "this cannot become an equation");
    const callee = this.declarationOf(node.expression);
    const name = ts.getNameOfDeclaration(callee)?.getText() ?? "";
    if (fileOf(callee) === "math.ts" && PRIMITIVES.includes(name))
      return operation(name as Operator, ...node.arguments);
    return this.inline(node, callee, scope);
  }

  private inline(call: ts.CallExpression, callee: ts.Declaration, scope: Scope): Expression {
    const source = ts.isVariableDeclaration(callee) ? callee.initializer : callee;
    if (
      !source ||
      !(ts.isFunctionDeclaration(source) || ts.isArrowFunction(source)) ||
      source.parameters.length !== call.arguments.length
    ) {
      return fail(call, "only a plain function with all of its arguments can be followed");
    }
    const inner: Scope = new Map(
      source.parameters.map(({ name }, i) => [name.getText(), this.expression(call.arguments[i], scope)]),
    );
    return this.expression(this.statements(source, inner), inner);
  }

  private constant(node: ts.Identifier): Expression {
    const declaration = this.declarationOf(node);
    const named = NAMED_CONSTANTS.get(`${fileOf(declaration)} ${ts.getNameOfDeclaration(declaration)?.getText()}`);
    if (named) return named;
    const isConstant =
      ts.isVariableDeclaration(declaration) && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    if (!isConstant || !declaration.initializer) return fail(node, "this is neither an input, a step nor a constant");
    return this.expression(declaration.initializer, new Map());
  }

  private declarationOf(node: ts.Identifier): ts.Declaration {
    const symbol = this.checker.getSymbolAtLocation(node);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return target?.valueDeclaration ?? fail(node, "this is not declared in the project");
  }
}
