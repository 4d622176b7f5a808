import { Parser, type Program } from "acorn";
import { recursive } from "acorn-walk";

/** What acorn throws. */
export type ParseError = SyntaxError & { pos: number; loc: { line: number } };

export function parse(code: string, sourceType: Program["sourceType"] = "module"): Program {
  return Parser.parse(code, { ecmaVersion: "latest", locations: true, sourceType });
}

/** Parses JavaScript as a classic script, unless it has syntax that only a module can have. */
export function parseScriptOrModule(code: string): Program {
  const module = attempt(() => parse(code, "module"));
  // In a script, `await (x)` would parse as a call of a function named await.
  if (!(module instanceof Error) && hasTopLevelAwait(module)) return module;
  const script = attempt(() => parse(code, "script"));
  if (!(script instanceof Error)) return script;
  if (!(module instanceof Error)) return module;
  // The parse that got further is the one that the author meant.
  throw module.pos > script.pos ? module : script;
}

export function attempt(parser: () => Program): Program | ParseError {
  try {
    return parser();
  } catch (error) {
    return error as ParseError;
  }
}

/** Acorn appends the position, which the page shows as a link instead. */
export function messageOf({ message }: ParseError): string {
  return `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`;
}

function hasTopLevelAwait(tree: Program): boolean {
  let found = false;
  recursive(tree, undefined, { Function() {}, AwaitExpression: () => (found = true) });
  return found;
}
