import { positionOfOffset, type Position } from "../../chapter/model.ts";
import { originalPosition, type Compiled } from "../compile/compile.ts";
import type { Module, Thrown } from "../model.ts";
import { urlOf } from "../compile/program.ts";

/** The innermost position in a module's own code that a stack trace passes through. */
export function positionInStack(
  stack: string,
  module: Module,
  script: Compiled,
): Position | undefined {
  const frame = new RegExp(`${RegExp.escape(urlOf(module))}:(\\d+)(?::(\\d+))?`, "g");
  return stack
    .matchAll(frame)
    .map(([, line, column = 1]) =>
      originalPosition(script, { line: Number(line), column: Number(column) }),
    )
    .find((position) => position !== undefined);
}

/** Finds a throw whose stack has no frame in the module, if only one position is possible. */
export function positionWithoutStack(
  thrown: Thrown,
  { fence: { code }, imports, external }: Module,
  firstDiagnostic: Position | undefined,
): Position | undefined {
  if (thrown.name === "SyntaxError" && firstDiagnostic) {
    return { line: firstDiagnostic.line, column: firstDiagnostic.column };
  }
  const missing = external.find((specifier) => thrown.text.includes(`package '${specifier}'`));
  const mustBeOwnThrow = !thrown.name && imports.size + external.length === 0 && !thrown.rejected;
  const pattern = missing ? RegExp.escape(missing) : mustBeOwnThrow && "\\bthrow\\b";
  const [only, another] = pattern ? code.matchAll(new RegExp(pattern, "g")) : [];
  return only && !another ? positionOfOffset(code, only.index) : undefined;
}
