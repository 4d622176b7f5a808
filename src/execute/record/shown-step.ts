import { parse } from "acorn";
import { full } from "acorn-walk";
import type { Step } from "../../trace/model.ts";
import { originalLines, type Compiled } from "../compile/compile.ts";

/** The index of the step that `trace=line` draws, or -1 if the run never comes to that line. */
export function stepAt(line: number, steps: Step[], code: string, compiled: Compiled): number {
  const own = lastVisit(steps, line);
  if (own >= 0) return own;

  // Two kinds of line run without a step of their own, and get that of the code which runs them.
  const lines = code.split("\n");
  const isChainedCall = /^\s*\??\./.test(lines[line - 1] ?? "");
  if (isChainedCall) {
    const stops = steps.flatMap((step) => step.line ?? []);
    const above = Math.max(...stops.filter((each) => each < line));
    return steps.findLastIndex((step) => step.line === above);
  }
  if (!fieldLines(compiled).includes(line)) return -1;
  const making = steps.findLastIndex((step) => /\bnew\b/.test(lines[(step.line ?? 0) - 1] ?? ""));
  const afterClass = steps.findIndex((step) => (step.line ?? Infinity) > line);
  return making < 0 || /\bstatic\b/.test(lines[line - 1] ?? "") ? afterClass : making;
}

function lastVisit(steps: Step[], line: number): number {
  const start = steps.findLastIndex((step) => step.line === line && step.event === "start");
  return start >= 0 ? start : steps.findLastIndex((step) => step.line === line);
}

function fieldLines(compiled: Compiled): number[] {
  const original = originalLines(compiled);
  const lines: number[] = [];
  const tree = parse(compiled.script, {
    ecmaVersion: "latest",
    sourceType: "module",
    locations: true,
  });
  full(tree, ({ type, loc }) => {
    if (type === "PropertyDefinition" && loc) lines.push(original[loc.start.line - 1] ?? 0);
  });
  return lines;
}
