import { create } from "../../browser/dom.ts";

/** Where an answer stands. As for the command, it must pass the checks and also compile. */
export type ExerciseStatus = keyof typeof sentences;

const sentences = {
  failing: "Not solved yet",
  awaitingTypes: "Every check passes. Waiting for the compiler…",
  typeErrors: "Not solved yet: every check passes, but the compiler finds errors.",
  typesUnknown:
    "Every check passes, but the compiler could not be loaded. Check your connection, then try again.",
  solved: "Solved. Every check passes.",
  solution: "Every check passes for the solution. Now try your own.",
};

export function statusAfterTypeCheck(
  errors: number | undefined,
  isSolution: boolean,
): ExerciseStatus {
  if (errors === undefined) return "typesUnknown";
  if (errors > 0) return "typeErrors";
  return isSolution ? "solution" : "solved";
}

export function verdict(standing: ExerciseStatus, output: string): HTMLElement {
  const className = standing === "solved" ? "wo-verdict wo-passed" : "wo-verdict";
  const end = standing === "failing" ? `${countFailures(output)}.` : "";
  return create("p", { className }, sentences[standing] + end);
}

function countFailures(output: string): string {
  const failures = output.match(/^✗ /gm)?.length;
  return failures ? `: ${failures} ${failures === 1 ? "check fails" : "checks fail"}` : "";
}
