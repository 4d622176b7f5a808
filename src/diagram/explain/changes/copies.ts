// What a copy has in common with its original.
import type { Box, Slot } from "../../../trace/model.ts";
import { memberOf, type Moment } from "../moment.ts";
import { code, marked, say, type Phrase } from "../sentence.ts";

/** An object that a new one has in common with an older one, as after a shallow copy. */
export function sharedPart(moment: Moment, name: string, copy: Box): Phrase | undefined {
  for (const { name: slot, value } of copy.slots) {
    const path = memberOf(name, copy, slot);
    if (!path || typeof value !== "number") continue;
    const { kind, keeps } = moment.box(value) ?? {};
    if (kind === "function" && moment.box(keeps)?.scope?.kind !== "call") continue;
    const other = moment
      .holdersOf(value)
      .find(
        (each) =>
          each.slot === slot &&
          each.box !== copy.id &&
          moment.boxBefore(each.box)?.kind === copy.kind,
      );
    // A shorter array has only picked some items, and is no copy.
    if (copy.kind === "array" && copy.slots.length < Number(moment.box(other?.box)?.slots.length))
      continue;
    if (other && kind === "function")
      return say` But ${code(path, copy.id, slot)} is the same function as ${code(other.name, other.box, slot)}, and ${marked("uses the same variables", keeps)}.`;
    if (other)
      return say` But ${code(path, copy.id, slot)} is the same object as ${code(other.name, other.box, slot)}, not a copy of it.`;
  }
  return undefined;
}

/** A property of a new object that holds what a getter of the same name has just returned. */
export function copiedGetter(moment: Moment, copy: Box): Phrase | undefined {
  const getter = moment.before?.event === "return" ? moment.before.stack.at(-1) : undefined;
  const result = moment.boxBefore(getter?.own)?.slots.findLast(({ role }) => role === "result");
  const slot = copy.slots.find(
    ({ name, value }) => getter?.name === `get ${name}` && value === result?.value,
  );
  return (
    slot &&
    say` Here ${code(slot.name, copy.id, slot.name)} is no getter: it holds what the getter returned.`
  );
}

/** For a plain object that has an instance's properties, as after a spread or `Object.assign`. */
export function lostPrototype(moment: Moment, copy: Box): Phrase | undefined {
  if (copy.title !== "object" || copy.inherits) return undefined;
  const inCopy = ({ name }: Slot): boolean => copy.slots.some((slot) => slot.name === name);
  const original = moment.step.boxes.find(
    ({ id, kind, inherits, slots }) =>
      kind === "object" &&
      moment.box(inherits)?.slots.length &&
      moment.holdersOf(id).length > 0 &&
      slots.length > 1 &&
      slots.every(inCopy) &&
      slots.some(({ name, value }) =>
        copy.slots.some(
          (slot) =>
            slot.name === name &&
            slot.value === value &&
            !/^(null|undefined|0|false)$/.test(`${value}`),
        ),
      ),
  );
  return (
    original &&
    say` It has the properties of ${moment.object(original.id)}, but not the prototype, and so none of the methods.`
  );
}
