import type { Program } from "acorn";
import { simple } from "acorn-walk";
import { erase } from "../../execute/compile/erase.ts";
import { lineInCode } from "../sandbox/protocol.ts";
import { playgroundPath } from "../sources/paths.ts";
import { engineHasUsing } from "./engine.ts";
import { lower } from "./lower.ts";
import { attempt, messageOf, parse, parseScriptOrModule } from "./parse.ts";

export interface Compiled {
  script: string;
  tree: Program;
  /** The code's line for each line of the script, when the compiler has moved them. */
  lines?: (number | undefined)[];
}

/** Why code cannot be run, and on which of its lines. */
export class CompileError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/**
 * Turns a block into JavaScript as the build does: by erasing its types or, where that is not
 * enough, with TypeScript itself, which is a large download.
 */
export async function compile(
  path: string,
  code: string,
  importsTypesAsValues = false,
): Promise<Compiled> {
  const plain = path.endsWith(".js") ? asJavaScript(path, code) : erase(code);
  if (plain && !importsTypesAsValues && !needsUsingLowered(plain.tree)) return plain;

  const { script, lines, error } = await lower(path, code, importsTypesAsValues);
  if (error) throw new CompileError(`SyntaxError: ${error.message}`, error.line);
  // TypeScript leaves some errors, such as a name declared twice, to its type checker.
  const tree = attempt(() => parse(script));
  if (tree instanceof Error)
    throw new CompileError(messageOf(tree), lineInCode(tree.loc.line, lines));
  return { script, lines, tree };
}

/** The build runs every block as a module, so only the playground's own code can be a script. */
function asJavaScript(path: string, code: string): Compiled {
  const tree = attempt(() => (path === playgroundPath("js") ? parseScriptOrModule : parse)(code));
  if (tree instanceof Error) throw new CompileError(messageOf(tree), tree.loc.line);
  return { script: code, tree };
}

/** TypeScript would make a classic script strict, so that is left to the engine. */
function needsUsingLowered(tree: Program): boolean {
  let hasUsing = false;
  simple(tree, { VariableDeclaration: ({ kind }) => (hasUsing ||= kind.endsWith("using")) });
  return hasUsing && tree.sourceType === "module" && !engineHasUsing();
}
