import { parse, type Token } from "acorn";
import { recursive } from "acorn-walk";
import type { RecordingError } from "./model.ts";
import { hook, type Plan } from "./plan.ts";
import { calls } from "./rewrite/calls.ts";
import { classes } from "./rewrite/classes.ts";
import { Editor, Unrecordable, type Script } from "./rewrite/editor.ts";
import { expressions } from "./rewrite/expressions.ts";
import { functions } from "./rewrite/functions.ts";
import { loops } from "./rewrite/loops.ts";
import { pauses } from "./rewrite/pauses.ts";
import { statements } from "./rewrite/statements.ts";

const visitors = {
  ...statements,
  ...loops,
  ...functions,
  ...classes,
  ...expressions,
  ...calls,
  ...pauses,
};

/**
 * Rewrites a program's scripts so that they report to `startRecording`, and moves no line. The
 * first is stepped through. The others are stepped over, but the scopes that they make are seen.
 */
export function instrument(scripts: Script[]): { texts: string[]; plan: Plan } | RecordingError {
  const isClassic = scripts[0]?.sourceType === "script";
  const plan: Plan = { sites: [], stops: [], expressions: [], mentions: [], isClassic };
  try {
    return { texts: scripts.map((script, index) => rewrite(script, index === 0, plan)), plan };
  } catch (error) {
    if (error instanceof Unrecordable) return { reason: error.message, line: error.line };
    if (!(error instanceof SyntaxError)) throw error;
    return { reason: `Code that does not parse cannot be traced (${error.message}).` };
  }
}

function rewrite(script: Script, isStepped: boolean, plan: Plan): string {
  const tokens: Token[] = [];
  const { sourceType = "module" } = script;
  const options = { sourceType, preserveParens: true, onToken: tokens } as const;
  const tree = parse(script.text, { ecmaVersion: "latest", ...options });
  const editor = new Editor(script, tokens, isStepped, plan);
  const clash = script.text.indexOf(hook);
  if (clash >= 0)
    editor.refuse(clash, `The recorder needs "${hook}" for itself. Use another name.`);
  const isSloppy = sourceType === "script";
  recursive(tree, { editor, scope: "undefined", variables: [], canStop: true, isSloppy }, visitors);
  plan.mentions.push(...editor.mentions());
  return editor.toString();
}
