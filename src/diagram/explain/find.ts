// From something that the reader points at, to the variable or the step behind it.
import type { Mark, Recording, Step } from "../../trace/model.ts";
import { scopesInOrder } from "./moment.ts";

/** The index of the first step by which the character at `offset` of the output has been printed. */
export function stepThatPrinted({ steps }: Recording, offset: number): number {
  const index = steps.findIndex(({ printed }) => printed > offset);
  return index >= 0 ? index : steps.length - 1;
}

/** The index of the step, up to `from`, at which a slot got the value that it has at `from`. */
export function stepThatSet({ steps }: Recording, from: number, { box, slot }: Mark): number {
  const valueAt = (index: number): unknown =>
    steps[index]?.boxes.find(({ id }) => id === box)?.slots.find(({ name }) => name === slot)
      ?.value;
  let earliest = from;
  for (let index = from - 1; index >= 0; index--) {
    // A box can be out of the picture for a while, and come back as it was.
    if (valueAt(index) === undefined && !hasAllSlots(steps[index] as Step, box)) continue;
    if (valueAt(index) !== valueAt(from)) break;
    earliest = index;
  }
  return earliest;
}

function hasAllSlots({ boxes }: Step, id: number): boolean {
  const box = boxes.find((each) => each.id === id);
  return !!box && !box.more && box.slots.every(({ role }) => role !== "gap");
}

/**
 * The variable that the word at a 0-based column of a line means, if its scope is in the picture.
 * `text` is that line of the code, and `column` is where the word starts.
 */
export function variableAt(
  { steps, mentions = [] }: Recording,
  index: number,
  { line, column, text }: { line: number; column: number; text: string },
): Mark | undefined {
  const name = /^[\p{ID_Continue}$]+/u.exec(text.slice(column))?.[0];
  if (/(?<!\.\.)\.$/.test(text.slice(0, column))) return undefined;
  // Erasing types can shift a line's columns, so the nearest mention counts.
  const [mention] = mentions
    .filter((each) => each[0] === line && each[2] === name)
    .sort((a, b) => Math.abs(a[1] - column) - Math.abs(b[1] - column));
  if (!mention) return undefined;
  const box = scopesInOrder(steps[index] as Step).find(
    ({ site, slots }) => site === mention[3] && slots.some((slot) => slot.name === name),
  );
  return box && { box: box.id, slot: name };
}
