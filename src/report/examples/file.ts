import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { modulesOf } from "../../execute/link/linker.ts";
import type { ExampleResult, Module, Outcome } from "../../execute/model.ts";
import { projectAround } from "../../execute/project.ts";
import { describeDiagnostic } from "../../execute/judge/verdict.ts";
import { isClone, localCommand, quoted } from "../local-command.ts";

/** Names the file itself, so that a reader's copy under another name is never taken for ours. */
export function signature(relativePath: string): string {
  return `// examples/${relativePath} is written by "which-outputs extract".`;
}

/** Splits wherever JavaScript would end a comment, so that no text can become code. */
export function asComment(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r?\n$/, "")
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => (line === "" ? "//" : `// ${line.replaceAll("\0", "␀")}`))
    .join("\n");
}

/** An example's path within examples/, and its text. */
export function exampleFile(
  id: string,
  { example, module }: ExampleResult,
  outcome: Outcome,
): [relativePath: string, text: string] {
  const address = `${id}/${module.name}`;
  const relativePath = `${address}.${example.language}`;
  const project = projectAround(path.dirname(example.source.file));
  const command = localCommand("run", address, isClone(project));
  const header = [
    signature(relativePath),
    `// To change it, edit its chapter: content/${id}${path.extname(example.source.file)}`,
    outcome.needsCompiler || !modulesOf(module).every(importsSurviveExtraction)
      ? `// It needs a compile step, so run it with: ${command}`
      : `// Run it with: ${command}\n// or, on Node 26: node ${quoted(`examples/${relativePath}`)}`,
  ].join("\n");

  const parts = example.code.startsWith("#!") ? [example.code, header] : [header, example.code];
  if (!example.options.varies) parts.push(closingComment(outcome));
  return [relativePath, `${parts.join("\n\n")}\n`];
}

export function importsSurviveExtraction({ imports, external }: Module): boolean {
  return (
    !external.some((specifier) => specifier.startsWith(".")) &&
    imports.entries().every(([specifier, { fence }]) => specifier.endsWith(`.${fence.language}`))
  );
}

function closingComment({ diagnostics, output, ending }: Outcome): string {
  const parts = [
    ...diagnostics.map((each) => `Compiler error ${describeDiagnostic(each)}`),
    output,
    ending.kind === "threw" ? `Uncaught ${ending.text}` : "",
  ].filter((part) => part !== "");
  return parts.length === 0
    ? "// which outputs: nothing"
    : ["// which outputs:", ...parts.map(asComment)].join("\n");
}
