import { parse, type Program } from "acorn";
import { simple } from "acorn-walk";
import { transform } from "sucrase";
import { lineInCode } from "../sandbox/protocol.ts";
import { engineHasUsing } from "./engine.ts";
import { lower } from "./lower.ts";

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

/** Sucrase would drop a namespace without a word, and no browser runs `accessor`. */
const beyondSucrase =
  /(?:^|[{};])[ \t]*(?:(?:export|static|public|protected|private|override) )*(?:namespace|module|accessor) +[#$\w]/m;

/**
 * Erases types, leaving each line where it is, and loads the full compiler only for syntax that
 * needs it. As in the build, unused imports stay unless one of them is a type.
 */
export async function compile(code: string, importsTypesAsValues: boolean): Promise<Compiled> {
  const erased = beyondSucrase.test(code) ? undefined : erase(code, importsTypesAsValues);
  if (erased) return erased;

  const { script, lines, fault } = await lower(code, importsTypesAsValues);
  if (fault) throw new CompileError(`SyntaxError: ${fault.message}`, fault.line);
  try {
    return { script, lines, tree: parseModule(script) };
  } catch (error) {
    throw compileErrorFor(error, lines);
  }
}

function erase(code: string, importsTypesAsValues: boolean): Compiled | undefined {
  let script = "";
  try {
    script = transform(code, {
      transforms: ["typescript"],
      disableESTransforms: true,
      keepUnusedImports: !importsTypesAsValues,
    }).code;
    const tree = parseModule(script);
    return hasUsing(tree) && !engineHasUsing() ? undefined : { script, tree };
  } catch (error) {
    const isDecorator = script[(error as { pos: number }).pos] === "@";
    if (isDecorator) return undefined;
    throw compileErrorFor(error);
  }
}

export function parseModule(script: string): Program {
  return parse(script, { ecmaVersion: "latest", sourceType: "module", locations: true });
}

/** Both parsers give the place in `loc`, and again at the end of the message. */
function compileErrorFor(error: unknown, lines?: Compiled["lines"]): CompileError {
  const { message, loc } = error as Error & { loc?: { line: number } };
  const line = loc && lineInCode(loc.line, lines);
  return new CompileError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`, line);
}

function hasUsing(tree: Program): boolean {
  let found = false;
  simple(tree, {
    VariableDeclaration({ kind }) {
      if (kind.endsWith("using")) found = true;
    },
  });
  return found;
}
