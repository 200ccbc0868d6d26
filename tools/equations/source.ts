// Finding one's way in TypeScript's syntax tree.
import path from "node:path";
import ts from "typescript";

export function fail(node: ts.Node, reason: string): never {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${path.relative(".", file.fileName)}:${line + 1}: ${reason}: ${node.getText().slice(0, 80)}`);
}

export const docComment = (node: ts.Node): string | undefined =>
  ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment);

/** Without brackets, `as const` and `satisfies`. */
export const unwrapped = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)
    ? unwrapped(node.expression)
    : node;

export const keyOf = ({ name }: ts.ObjectLiteralElementLike): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;

export const propertyOf = (
  { properties }: ts.ObjectLiteralExpression,
  key: string,
): ts.ObjectLiteralElementLike | undefined => properties.find((property) => keyOf(property) === key);

export class Declarations {
  constructor(private readonly checker: ts.TypeChecker) {}

  of(node: ts.Identifier): ts.Declaration {
    const symbol = this.checker.getSymbolAtLocation(node);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return target?.valueDeclaration ?? fail(node, "this is not declared in the project");
  }

  /** "cos" for `Math.cos`, and for a name that was taken out of `Math`. */
  memberOfMath(node: ts.Expression): string | undefined {
    if (ts.isPropertyAccessExpression(node)) return node.expression.getText() === "Math" ? node.name.text : undefined;
    const declaration = ts.isIdentifier(node) && this.of(node);
    if (!declaration || !ts.isBindingElement(declaration)) return undefined;
    const isOfMath = declaration.parent.parent.initializer?.getText() === "Math";
    return isOfMath ? (declaration.propertyName ?? declaration.name).getText() : undefined;
  }

  /** What a `const` stands for. */
  valueOf(node: ts.Identifier): ts.Expression {
    const declaration = this.of(node);
    const isConstant =
      ts.isVariableDeclaration(declaration) && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    if (!isConstant || !declaration.initializer) return fail(node, "this is neither an input, a step nor a constant");
    return unwrapped(declaration.initializer);
  }

  functionOf(node: ts.Expression): ts.FunctionLikeDeclaration {
    const declaration = ts.isIdentifier(node) ? this.of(node) : node;
    const source = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    if (source && (ts.isFunctionDeclaration(source) || ts.isArrowFunction(source))) return source;
    return fail(node, "only a plain function, or one of Math's in equations/primitives.ts, can be followed");
  }
}
