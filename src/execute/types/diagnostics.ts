import path from "node:path";
import type { Diagnostic as Reported, Program } from "typescript-native/async";
import type { Position } from "../../chapter/model.ts";
import type { Diagnostic } from "../model.ts";

const blockPath = /[^"']*\.block-\d+\/([^"']+?)(?:\.([jt]s))?(?=["'])/g;
const importedPath = /(?<=import\(")[^"]*/g;

/** As with tsc, a file's syntax errors hide its type errors, which mostly follow from them. */
export async function diagnose(
  program: Program,
  files: string[],
): Promise<Map<string, Diagnostic[]>> {
  const syntactic = byFile(await program.getSyntacticDiagnostics(files));
  const semantic = byFile(await program.getSemanticDiagnostics(files));
  return new Map(
    files.map((file) => [
      file,
      (syntactic.get(file) ?? semantic.get(file) ?? []).map(toDiagnostic),
    ]),
  );
}

function byFile(reported: readonly Reported[]): Map<string, Reported[]> {
  return Map.groupBy(reported, ({ fileName = "" }) => path.normalize(fileName));
}

function toDiagnostic(reported: Reported): Diagnostic {
  const message = messageLines(reported, 0)
    .join("\n")
    .replace(blockPath, asImported)
    .replace(importedPath, unescaped);
  const { code, startPosition, endPosition } = reported;
  return { code, message, ...toPosition(startPosition), end: toPosition(endPosition) };
}

function messageLines({ text, messageChain = [] }: Reported, depth: number): string[] {
  const reasons = messageChain.flatMap((reason) => messageLines(reason, depth + 1));
  return ["  ".repeat(depth) + text, ...reasons];
}

/** A block is quoted as its author would import it. */
function asImported(_path: string, name: string, language = "ts"): string {
  return `./${name}.${language}`;
}

/** The compiler writes a path's accented letters as escapes. */
function unescaped(file: string): string {
  return file.replace(/(\\u\w{4})+/g, (escape) => JSON.parse(`"${escape}"`));
}

function toPosition({ line, character } = { line: 0, character: 0 }): Position {
  return { line: line + 1, column: character + 1 };
}
