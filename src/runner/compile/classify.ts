// What the playground page asks about its code before any run.
import { erase, parseTypeScript } from "../../execute/compile/erase.ts";
import type { Filetype } from "../sources/paths.ts";
import { attempt, messageOf, parseScriptOrModule } from "./parse.ts";

/** The language that pasted code is written in. Nothing, if it is empty or parses as neither. */
export function filetypeOf(code: string): Filetype | undefined {
  const tree = attempt(() => parseScriptOrModule(code));
  if (tree instanceof Error) return parseTypeScript(code) && "ts";
  if (tree.body.length === 0) return undefined;
  // `first<string>(list)` is JavaScript too, but nobody means it as two comparisons.
  return (erase(code)?.script ?? code) === code ? "js" : "ts";
}

export type JavaScriptSyntax =
  { sourceType: "script" | "module" } | { error: { from: number; to: number; message: string } };

/** How JavaScript will be run, or its first syntax error. */
export function checkJavaScript(code: string): JavaScriptSyntax {
  const tree = attempt(() => parseScriptOrModule(code));
  if (!(tree instanceof Error)) return { sourceType: tree.sourceType };
  const advice = parseTypeScript(code) ? ". This looks like TypeScript: choose that above." : "";
  const from = Math.min(tree.pos ?? 0, code.length);
  return {
    error: { from, to: Math.min(from + 1, code.length), message: messageOf(tree) + advice },
  };
}
