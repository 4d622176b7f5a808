import type { ClassBody, Statement } from "acorn";

/**
 * The fields that a constructor's parameters declare. TypeScript puts these before a class's other
 * fields, so they print first. Sucrase only assigns them.
 */
export function parameterProperties(script: string, { body }: ClassBody): string[] {
  const methods = body.filter((member) => member.type === "MethodDefinition");
  const outermost = methods.find(({ kind }) => kind === "constructor")?.value.body.body ?? [];
  // The recorder puts a constructor's body inside a `try`.
  const statements = outermost.flatMap((each) =>
    each.type === "TryStatement" ? each.block.body : each,
  );
  // Sucrase writes each one hard against a semicolon, as no person does.
  const generated = statements.filter(({ start }) => script[start - 1] === ";");
  return generated.flatMap((statement) => fieldCopiedBy(statement) ?? []);
}

/** The name in `this.name = name`. */
function fieldCopiedBy(statement: Statement): string | undefined {
  if (statement.type !== "ExpressionStatement") return undefined;
  if (statement.expression.type !== "AssignmentExpression") return undefined;
  const { left, right } = statement.expression;
  if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") return undefined;
  if (left.property.type !== "Identifier" || right.type !== "Identifier") return undefined;
  return left.property.name === right.name ? right.name : undefined;
}
