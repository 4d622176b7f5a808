import { byPageOrder, positionInFile } from "../../chapter/model.ts";
import type { Example, Fence, Position, Problem } from "../../chapter/model.ts";
import { adviceOnDiagnostic, adviceOnThrow } from "./advice.ts";
import { validateDrawing } from "./draw-data.ts";
import { limits, type Diagnostic, type Ending, type Outcome, type Thrown } from "../model.ts";

export function describeDiagnostic({ code, message }: Diagnostic): string {
  return `TS${code}: ${message}`;
}

/** A problem at a position in a fence's code, or else at its opening line. */
export function problemIn(fence: Fence, message: string, inCode?: Position, printed = ""): Problem {
  const { line, column } = inCode ? positionInFile(fence, inCode) : fence;
  return { source: fence.source, line: Math.max(line, 1), column, message, printed };
}

export function compilerProblems(fence: Fence, diagnostics: Diagnostic[]): Problem[] {
  return diagnostics.map((each) => problemIn(fence, describeDiagnostic(each), each));
}

/** Compares what an example did with what its options say it should do. */
export function judgeExample(fence: Example, outcome: Outcome, neighbours: Example[]): Problem[] {
  const { options } = fence;
  const { diagnostics, ending, output, position, trace } = outcome;
  const expected = options.errors ?? [];
  const unexpected = diagnostics.filter(({ code }) => !expected.includes(code));
  // Only an example that went wrong needs advice, and a long file has many that did not.
  const hasFailed = unexpected.length > 0 || ending.kind === "threw";
  const earlier = hasFailed ? neighbours.filter((each) => byPageOrder(each, fence) < 0) : [];
  const advice = unexpected.map((each) => adviceOnDiagnostic(each, fence, earlier));
  if (unexpected.length > 0 && !advice.some(Boolean) && fence.language === "ts") {
    const codes = new Set(diagnostics.map(({ code }) => code));
    advice[0] = `Fix it, or write errors=${[...codes].join()} if the error is the lesson.`;
  }
  const problems = unexpected.map((each, index) => {
    const fix =
      advice[index] && advice.indexOf(advice[index]) === index ? `\n${advice[index]}` : "";
    return problemIn(fence, describeDiagnostic(each) + fix, each);
  });
  for (const code of expected.filter((each) => !diagnostics.some((d) => d.code === each))) {
    const message = `The compiler did not report TS${code}, which "errors" expects. Remove the code, or restore the mistake.`;
    problems.push(problemIn(fence, message));
  }

  const repeatsDiagnostic =
    ending.kind === "threw" && unexpected.some(({ line }) => !position || line === position.line);
  const message = repeatsDiagnostic ? undefined : endingMismatch(ending, fence, earlier);
  if (message) problems.push(problemIn(fence, message, position, output));
  if (problems.length === 0 && trace && "reason" in trace) {
    const inCode = trace.line ? { line: trace.line, column: 1 } : undefined;
    problems.push(problemIn(fence, trace.reason, inCode));
  }
  const undrawable = problems.length === 0 && validateDrawing(options.draw, output);
  if (undrawable) problems.push(problemIn(fence, undrawable, undefined, output));
  return problems;
}

/** The message for an ending that the fence's `throws` option did not predict. */
function endingMismatch(ending: Ending, fence: Example, earlier: Example[]): string | undefined {
  const { throws } = fence.options;
  const wanted = throws === true ? "an error" : throws;
  if (ending.kind === "threw") {
    if (throws === true || (throws && throws === ending.name)) return undefined;
    return throws
      ? `The example should throw ${wanted}, but it ${describeEnding(ending)}\nFix it, or write ${throwsOption(ending)}.`
      : `The example ${describeEnding(ending)}\n${adviceOnThrow(ending, fence, earlier) ?? fixForThrow(ending)}`;
  }
  if (ending.kind === "finished" || (ending.kind === "exited" && ending.status === 0)) {
    return (
      wanted &&
      `The example should throw ${wanted}, but it ${describeEnding(ending)} Make it throw, or remove "throws".`
    );
  }
  return `The example ${describeEnding(ending)} ${fixFor(ending)}`;
}

/** Completes a sentence such as "The example …". */
export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case "finished":
      return "ended normally.";
    case "threw": {
      const what = ending.name ? ending.text : `a value that is not an Error: ${ending.text}`;
      return ending.rejected ? `left an unhandled rejection with ${what}` : `threw ${what}`;
    }
    case "exited":
      return `exited with status ${ending.status}.`;
    case "timed-out":
      if (ending.importing === "certainly") {
        return `timed out after ${ending.seconds} s, still loading its imports.`;
      }
      if (ending.importing === "perhaps" && ending.busy) {
        return `timed out after ${ending.seconds} s, still computing, or loading what it imports.`;
      }
      return ending.busy
        ? `timed out after ${ending.seconds} s, still computing, as in an endless loop.`
        : `timed out after ${ending.seconds} s, still waiting, as for a timer or an interval.`;
    case "unsettled":
      return "has a top-level await that never settled.";
    case "read-input":
      return "reads standard input (stdin), and has none.";
    case "out-of-memory":
      return `used more than ${limits.memoryMegabytes} MB of memory.`;
    case "too-much-output":
      return `printed more than ${limits.outputMegabytes} MB of output.`;
    case "crashed":
      return `brought down its process (${ending.reason}).`;
  }
}

function fixFor(ending: Exclude<Ending, Thrown | { kind: "finished" }>): string {
  if (ending.kind === "timed-out" && ending.importing === "certainly") {
    return "Allow it more seconds with the timeout option (at most 60), or import less.";
  }
  return {
    exited: `To show a failure, throw an error and add "throws".`,
    "timed-out": "Make it end, or allow it more seconds with the timeout option (at most 60).",
    unsettled: "Resolve or reject the promise that it waits for.",
    "read-input": "Put the input in the code.",
    "out-of-memory": "Look for a loop that allocates without end, or use less data.",
    "too-much-output": "Look for a loop that prints without end, or print less.",
    crashed: "Remove whatever signals or aborts the process.",
  }[ending.kind];
}

function fixForThrow(thrown: Thrown): string {
  if (thrown.code === "ERR_ACCESS_DENIED" || thrown.text.includes("--allow-")) {
    return "Examples may read only inside the project, and may not write files, open sockets or start processes. For your own docs, check --trust lifts these bans, and no-run only type checks a fence.";
  }
  if (thrown.code === "ERR_MODULE_NOT_FOUND") return "Install the package, or correct the import.";
  return `Fix it, or write ${throwsOption(thrown)} if the error is the lesson.`;
}

function throwsOption({ name }: Thrown): string {
  return name && /^\w+$/.test(name) ? `throws=${name}` : "throws";
}
