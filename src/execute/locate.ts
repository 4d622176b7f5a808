import { placeOfOffset, type Place } from "../chapter/model.ts";
import { originalPlace, type Compiled } from "./compile.ts";
import type { Module, Thrown } from "./model.ts";
import { urlOf } from "./program.ts";

/** The innermost place in a module's own code that a stack trace passes through. */
export function placeInStack(stack: string, module: Module, script: Compiled): Place | undefined {
  const frame = new RegExp(`${RegExp.escape(urlOf(module))}:(\\d+)(?::(\\d+))?`, "g");
  return stack
    .matchAll(frame)
    .map(([, line, column = 1]) =>
      originalPlace(script, { line: Number(line), column: Number(column) }),
    )
    .find((place) => place !== undefined);
}

/** Places a throw that left no trace of the module, if the code allows only one reading. */
export function placeWithoutStack(
  thrown: Thrown,
  { fence: { code }, imports, outside }: Module,
  firstDiagnostic: Place | undefined,
): Place | undefined {
  if (thrown.name === "SyntaxError" && firstDiagnostic) {
    return { line: firstDiagnostic.line, column: firstDiagnostic.column };
  }
  const missing = outside.find((specifier) => thrown.text.includes(`package '${specifier}'`));
  const mustBeOwnThrow = !thrown.name && imports.size + outside.length === 0 && !thrown.rejected;
  const culprit = missing ? RegExp.escape(missing) : mustBeOwnThrow && "\\bthrow\\b";
  const [only, another] = culprit ? code.matchAll(new RegExp(culprit, "g")) : [];
  return only && !another ? placeOfOffset(code, only.index) : undefined;
}
