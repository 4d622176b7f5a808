import { inspect } from "./formatter.ts";
import { ask, type State } from "./promises.ts";

/** Stands in a text for the state of a promise, until the engine has answered. */
export interface Mark {
  /** What the formatter is given meanwhile. */
  standIn: State;
  answer?: State;
}

/** Each is as wide as "<pending>", so that the lines around it break in the same places. */
const anyMark = /\[\?\d{6,}\]/g;
const marks = new Map<string, Mark>();

export function markFor(promise: Promise<unknown>): Mark {
  const stack = `?${String(marks.size).padStart(6, "0")}`;
  // Whatever its options, the formatter prints an error without frames as its stack in brackets.
  const mark: Mark = { standIn: ["fulfilled", Object.assign(new Error(), { stack })] };
  marks.set(`[${stack}]`, mark);
  ask(promise, (state) => (mark.answer = state));
  return mark;
}

export function hasMarks(text: string): boolean {
  return text.match(anyMark)?.some((found) => marks.has(found)) ?? false;
}

/** A result may hold other promises, so the text can come back with new marks. */
export function withAnswers(text: string): string {
  return text.replace(anyMark, (found) => {
    const answer = marks.get(found)?.answer;
    return answer ? describe(answer) : found;
  });
}

/** For a run that ends before the engine can answer. */
export function withoutAnswers(text: string): string {
  return text.replace(anyMark, (found) => (marks.has(found) ? "<state unknown>" : found));
}

function describe([kind, result]: State): string {
  if (kind === "pending") return "<pending>";
  const shown = inspect(result, { depth: 1, breakLength: Infinity });
  return kind === "rejected" ? `<rejected> ${shown}` : shown;
}
