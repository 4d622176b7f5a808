import type { Diagnostic } from "typescript";

const typeImportedAsValue = [1484, 1485];
const badArgument = 2345;
const missingProperties = [2739, 2740, 2741];
const circularInitializer = 7022;
const methodAssignment = /^[$\w]+[.[][^=]*=\s*\([^)]*\)\s*=>/;

/**
 * The build checks with TypeScript 7, which is a native program; a browser can run only 6. This
 * gives one of 6's diagnostics as the build would report it, if the build would at all.
 */
export function asInBuild(diagnostic: Diagnostic): Diagnostic[] {
  const { code, messageText, file, start } = diagnostic;
  // The build drops such imports itself.
  if (typeImportedAsValue.includes(code)) return [];
  // Only 6 sees a cycle in a function's property that returns the function: `f.self = () => f`.
  if (code === circularInitializer && methodAssignment.test(file?.text.slice(start) ?? ""))
    return [];
  // Where an argument lacks properties, 7 gives that reason alone.
  const reason = typeof messageText === "string" ? undefined : messageText.next?.[0];
  if (code === badArgument && reason && missingProperties.includes(reason.code)) {
    return [{ ...diagnostic, code: reason.code, messageText: reason }];
  }
  return [diagnostic];
}
