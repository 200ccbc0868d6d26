// Turns straight-line TypeScript into expression trees. What it cannot translate stops the build.

import ts from "typescript";
import { evaluateExpression } from "../../src/equations/evaluate";
import { isPrimitive } from "../../src/equations/primitives";
import type { Expression, Operator, Step } from "../../src/equations/tree";
import { docComment, fail, keyOf, propertyOf, unwrapped, type Declarations } from "./source";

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

const PI: Expression = { number: Math.PI, symbol: "pi" };

type Scope = Map<string, Expression>;

/** The names that a function's own constants are to have among the steps. Any other takes one that is free. */
type Naming = Map<string, string>;

function constantsOf(source: ts.FunctionLikeDeclaration): string[] {
  const statements: readonly ts.Statement[] = source.body && ts.isBlock(source.body) ? source.body.statements : [];
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .flatMap(({ name }) =>
      ts.isObjectBindingPattern(name) ? name.elements.map((item) => item.name.getText()) : name.getText(),
    );
}

function namesReturned(result: ts.Expression): string[] {
  if (!ts.isObjectLiteralExpression(result) || !result.properties.every(ts.isShorthandPropertyAssignment)) {
    fail(result, "constants must be returned by name");
  }
  return result.properties.map((property) => keyOf(property) as string);
}

const isFallback = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.QuestionQuestionToken;

const isLookUp = (node: ts.Expression): boolean =>
  isFallback(node) || ts.isElementAccessExpression(ts.isPropertyAccessExpression(node) ? node.expression : node);

/** Collects the steps of one model. A `const` in a correlation that the model calls becomes a step too. */
export class Translator {
  readonly steps: Step[] = [];
  private readonly taken = new Set<string>();

  constructor(private readonly declarations: Declarations) {}

  /** Reads a function that destructures its inputs, and then `sequel`, whose parameters are named as inputs or steps. */
  model(source: ts.FunctionLikeDeclaration, sequel?: ts.FunctionLikeDeclaration): string[] {
    const [{ name: pattern }] = source.parameters;
    if (!ts.isObjectBindingPattern(pattern)) fail(pattern, "a model must destructure its inputs");
    const scope: Scope = new Map();
    for (const element of pattern.elements) {
      if (element.initializer || element.dotDotDotToken) fail(element, "an input must be a plain name");
      scope.set(element.name.getText(), { input: (element.propertyName ?? element.name).getText() });
    }
    const parts = sequel ? [source, sequel] : [source];
    const naming: Naming = new Map(parts.flatMap(constantsOf).map((name) => [name, name]));
    for (const name of [...naming.keys(), ...scope.keys()]) this.taken.add(name);
    return parts.flatMap((part) => {
      const result = this.statements(part, scope, naming);
      const names = namesReturned(result);
      return names.every((name) => naming.has(name)) ? names : fail(result, "a model must return its own constants");
    });
  }

  /** Adds the function's constants to the steps, and gives what it returns. */
  private statements(source: ts.FunctionLikeDeclaration, scope: Scope, naming: Naming): ts.Expression {
    const body = source.body ?? fail(source, "it has no body");
    if (!ts.isBlock(body)) return body;
    for (const statement of body.statements) {
      if (ts.isReturnStatement(statement) && statement.expression) return statement.expression;
      if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.Const)) {
        fail(statement, "only `const name = expression` can become an equation");
      }
      for (const declaration of statement.declarationList.declarations) this.step(declaration, scope, naming);
    }
    return fail(body, "it returns nothing");
  }

  /** A correlation that is called twice gives x1, and then x1b. */
  private freeName(wish: string): string {
    const name = ["", ..."bcdefghijklmnopqrstuvwxyz"]
      .map((ending) => wish + ending)
      .find((each) => !this.taken.has(each)) as string;
    this.taken.add(name);
    return name;
  }

  private step(declaration: ts.VariableDeclaration, scope: Scope, naming: Naming): void {
    const { name: pattern, initializer = fail(declaration, "a step must have a value") } = declaration;
    const nameFor = (own: string): string => naming.get(own) ?? this.freeName(own);
    if (ts.isIdentifier(pattern)) {
      const before = this.steps.length;
      const expression = this.expression(initializer, scope);
      const name = nameFor(pattern.text);
      const iteration = this.iterationOf(declaration, name, scope.set(pattern.text, { step: name }));
      // The steps of a correlation that an iteration calls are part of it.
      if (iteration.isIteration) for (const inner of this.steps.slice(before)) inner.isIteration = true;
      if (this.steps.some((step) => step.name === name)) fail(declaration, "two steps of one model have this name");
      this.steps.push({ name, expression, label: docComment(declaration), ...iteration });
      return;
    }
    if (!ts.isObjectBindingPattern(pattern) || !ts.isCallExpression(initializer))
      fail(declaration, "a step must be a plain name");
    const wanted = pattern.elements.map(({ name, propertyName = name }) => [propertyName.getText(), name.getText()]);
    const source = this.declarations.functionOf(initializer.expression);
    const inner = this.argumentScope(initializer, source, scope);
    const returned = namesReturned(
      this.statements(source, inner, new Map(wanted.map(([theirs, own]) => [theirs, nameFor(own)]))),
    );
    for (const [theirs, own] of wanted) {
      if (!returned.includes(theirs) || !constantsOf(source).includes(theirs))
        fail(declaration, `${theirs} is no constant that it returns`);
      scope.set(own, inner.get(theirs) as Expression);
    }
  }

  /** `@iteration` marks a step on the way to a root, and `@solves f` the root x of x = f(x, …), given the same arguments. */
  private iterationOf(declaration: ts.VariableDeclaration, name: string, scope: Scope): Partial<Step> {
    const [tag] = ts.getJSDocTags(declaration);
    if (tag?.tagName.text !== "solves") return tag?.tagName.text === "iteration" ? { isIteration: true } : {};
    const wanted = ts.getTextOfJSDocComment(tag.comment)?.trim();
    const source = declaration
      .getSourceFile()
      .statements.filter(ts.isFunctionDeclaration)
      .find((item) => item.name?.text === wanted);
    const call = declaration.initializer as ts.Expression;
    if (!source || !ts.isCallExpression(call))
      return fail(declaration, "@solves must name a function of this file, on a call");
    const inner = this.argumentScope(call, source, scope).set(source.parameters[0].name.getText(), { step: name });
    return { solves: this.expression(this.statements(source, inner, new Map()), inner) };
  }

  private expression(wrapped: ts.Expression, scope: Scope): Expression {
    const node = unwrapped(wrapped);
    const operation = (operator: Operator, ...args: ts.Expression[]): Expression => ({
      operator,
      args: args.map((arg) => this.expression(arg, scope)),
    });
    if (ts.isNumericLiteral(node)) return { number: Number(node.text) };
    if (ts.isStringLiteral(node)) return { text: node.text };
    if (ts.isIdentifier(node)) return scope.get(node.text) ?? this.constant(node);
    if (node.getText() === "Math.PI") return PI;
    if (isLookUp(node)) return this.lookUp(node, scope);
    if (ts.isConditionalExpression(node)) return operation("if", node.condition, node.whenTrue, node.whenFalse);
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken)
      return operation("negate", node.operand);
    const binary = ts.isBinaryExpression(node) && BINARY.get(node.operatorToken.kind);
    if (binary) return operation(binary, node.left, node.right);
    if (!ts.isCallExpression(node)) return fail(node, "this cannot become an equation");
    const member = this.declarations.memberOfMath(node.expression) ?? "";
    if (member === "pow" || isPrimitive(member)) return operation(member, ...node.arguments);
    const source = this.declarations.functionOf(node.expression);
    const inner = this.argumentScope(node, source, scope);
    return this.expression(this.statements(source, inner, new Map()), inner);
  }

  private argumentScope(call: ts.CallExpression, { parameters }: ts.FunctionLikeDeclaration, scope: Scope): Scope {
    if (parameters.length !== call.arguments.length) fail(call, "a function must be given all of its arguments");
    return new Map(parameters.map(({ name }, i) => [name.getText(), this.expression(call.arguments[i], scope)]));
  }

  /** `TABLE[choice]` or `TABLE[choice].column`, of a constant object that is written out. `??` fills a column's gaps. */
  private lookUp(node: ts.Expression, scope: Scope): Expression {
    if (ts.isBinaryExpression(node)) {
      const [first, rest] = [this.expression(node.left, scope), this.expression(node.right, scope)];
      if (!("table" in first)) return fail(node, "?? must follow a column of a table");
      const filled = Object.entries(first.table).map(([key, value]) => [
        key,
        Number.isNaN(value) ? evaluateExpression(rest, { [first.by]: key }, {}) : value,
      ]);
      return { by: first.by, table: Object.fromEntries(filled) };
    }
    const [access, column] = ts.isPropertyAccessExpression(node) ? [node.expression, node.name.text] : [node];
    const { expression: table, argumentExpression } = access as ts.ElementAccessExpression;
    let rows = table as ts.Expression;
    while (ts.isIdentifier(rows)) rows = this.declarations.valueOf(rows);
    const by = this.expression(argumentExpression, scope);
    if (!ts.isObjectLiteralExpression(rows) || !("input" in by))
      return fail(node, "only a constant table can be looked up, by a choice");
    const entries = rows.properties.map((row) => {
      const value = ts.isPropertyAssignment(row)
        ? unwrapped(row.initializer)
        : fail(row, "this row must state its value");
      const cell = column && ts.isObjectLiteralExpression(value) ? propertyOf(value, column) : row;
      if (cell && ts.isPropertyAssignment(cell))
        return [keyOf(row), evaluateExpression(this.expression(cell.initializer, new Map()), {}, {})];
      return isFallback(node.parent) ? [keyOf(row), NaN] : fail(row, `this row must state ${column}`);
    });
    return { by: by.input, table: Object.fromEntries(entries) };
  }

  private constant(node: ts.Identifier): Expression {
    if (this.declarations.memberOfMath(node) === "PI") return PI;
    const value = this.expression(this.declarations.valueOf(node), new Map());
    return node.text === "g" && "number" in value ? { ...value, symbol: "g" } : value;
  }
}
