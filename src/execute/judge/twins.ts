import type { Fence, Problem } from "../../chapter/model.ts";
import type { Outcome } from "../model.ts";
import { compilerProblems, describeEnding, problemIn } from "./verdict.ts";

const maxCharacters = 60;

/** The reader types a twin's output, so it must compile, finish and print something short. */
export function judgeTwin(fence: Fence, outcome: Outcome): Problem[] {
  const { diagnostics, ending, output, position } = outcome;
  if (diagnostics.length > 0) return compilerProblems(fence, diagnostics);
  if (ending.kind !== "finished") {
    const message = `The twin ${describeEnding(ending)}\nA twin must finish. If an error is the lesson, catch it and print a word.`;
    return [problemIn(fence, message, position, output)];
  }
  const { length } = output.trim();
  if (length > 0 && length <= maxCharacters) return [];
  const message = `The twin prints ${length} characters. The reader types its output, so print 1 to ${maxCharacters}.`;
  return [problemIn(fence, message, undefined, output)];
}
