// A property, an item or an entry has changed.
import type { Change, Shown } from "../../../trace/effects.ts";
import type { Box } from "../../../trace/model.ts";
import { memberOf, nounFor, type Moment } from "../moment.ts";
import { has } from "../reads/names.ts";
import { capitalised, code, listed, marked, say, type Phrase } from "../sentence.ts";
import { sharedPart } from "./copies.ts";

/** The prototype that has a property with this name. */
function prototypeWithProperty(moment: Moment, { inherits }: Box, name: string): Box | undefined {
  const prototype = moment.box(inherits);
  if (!prototype) return undefined;
  return prototype.slots.some((slot) => slot.name === name)
    ? prototype
    : prototypeWithProperty(moment, prototype, name);
}

/** For a `+=` that has turned a number into text. */
export function compound(moment: Moment, from: Shown, to: Shown): Phrase | undefined {
  const hasJoined =
    from.type === "number" &&
    to.type === "string" &&
    moment.all("result").some(({ operator }) => operator === "+=");
  return hasJoined
    ? say` The right side is not a number, so ${code("+=")} joins text and does not add.`
    : undefined;
}

export function propertyChange(moment: Moment, box: Box, { slot, from, to }: Change): Phrase {
  const owner = moment.object(box.id);
  const key = code(slot, box.id, slot);
  const [holder] = moment.holdersOf(box.id);
  const path = holder && !holder.hiddenIn ? memberOf(holder.name, box, slot) : undefined;
  const [assignment, ...others] = moment.all("result").flatMap(({ target }) => target ?? []);
  // The reader's own words for it, unless those are `this`, which says less than a name.
  const isAsWritten =
    others.length === 0 &&
    moment.all("change").length === 1 &&
    assignment?.endsWith(`.${slot}`) &&
    /^(?!this\b)[\w$.]+$/.test(assignment);
  const subject = path
    ? code(isAsWritten && assignment ? assignment : path, box.id, slot)
    : say`${key} in ${owner}`;
  if (box.kind === "array" && moment.all("result").some(({ operator }) => operator === "delete"))
    return say`${code("delete")} leaves an empty slot at index ${slot} of ${owner}. The length stays the same.`;
  if (!to && from && box.kind === "array" && /^\d+$/.test(slot))
    return say`${owner} loses its item at index ${slot}, which was ${moment.value(from)}.`;
  if (!to && box.title === "Map" && slot === "value") return say`${owner} loses an entry.`;
  if (!to) return say`${owner} no longer has ${slot ? key : from && moment.named(from)}.`;
  const value = moment.named(to, path);
  if (!slot) return say`${owner} now has ${value} in it.`;
  if (box.slots.some(({ name, note }) => name === slot && note === "a property"))
    return say`The property ${key} of ${owner} is now ${value}. A property is not one of a ${code(box.title)}'s entries.`;
  if (box.title === "Map")
    return say`${owner} now has ${value} for ${slot === "value" ? "a key that is an object" : say`the key ${key}`}${!from && box.slots.length > 1 && ", as its last entry"}.`;
  if (slot === "lastIndex" && to.text === "0" && from && !assignment)
    return say`This search began at character ${from.text}, where the last match had ended, and found nothing more. So ${subject} goes back to ${value}.`;
  if (slot === "lastIndex" && /\/\w*[gy]\w*$/.test(box.state ?? ""))
    return say`${subject} is now ${value}. With the flag ${code("g")} or ${code("y")}, the next ${code("test")} or ${code("exec")} starts at that character, whatever text it is given.`;
  if (slot === "[object Object]")
    return say`${subject} is now ${value}. A key is text, and every plain object turns into that same text.`;
  const note = !from && box.slots.find(({ name }) => name === slot)?.note;
  if (note) return say`${subject} is now ${value}, and is ${note.replace(", ", " and ")}.`;
  const hidden = !from && prototypeWithProperty(moment, box, slot);
  if (hidden)
    return say`${owner} gets its own ${key}, ${value}. That hides the one in ${marked(moment.object(hidden.id), hidden.id, slot)}, which is unchanged.`;
  const copy = moment.boxBefore(to.box) ? undefined : moment.box(to.box);
  const shared = path && copy && sharedPart(moment, path, copy);
  if (shared)
    return say`${subject} now holds ${marked(`a separate ${nounFor(moment, to)}`, to.box)}.${shared}`;
  const isPushed =
    !from && box.kind === "array" && moment.all("result").at(-1)?.builtIn === "Array.push";
  if (isPushed && !moment.holdersOf(to.box).some(({ name }) => name !== path))
    return say`${code("push")} adds ${marked(value, box.id, slot)} at the end of ${owner}.`;
  if (from && !from.box && !to.box)
    return say`${subject} goes from ${moment.value(from)} to ${value}.${compound(moment, from, to)}`;
  return say`${subject} ${to.box ? "now holds" : "is now"} ${to.box && moment.holdersOf(to.box).some(({ name }) => name !== path) ? say`the same ${nounFor(moment, to)} as ${value}` : value}.`;
}

/** Who else sees a change to an object. */
export function sharing(moment: Moment, box: Box): Phrase | undefined {
  const [first, ...others] = moment
    .holdersOf(box.id)
    .filter(
      ({ name, box: owner, slot }) =>
        name !== "this" &&
        !moment.all("change").some((each) => each.box === owner && each.slot === slot),
    );
  const second = others.find(({ name }) => name !== first?.name);
  if (first && second && box.kind !== "function") {
    const names = [first, second].map((each) => moment.nameOf(each));
    return say` ${capitalised(listed(names))} are one ${box.kind}, so both show the change.`;
  }
  const [parent, twin] =
    moment.box(first?.box)?.kind === "scope"
      ? []
      : moment.holdersOf(first?.box).filter(({ name }) => !name.startsWith("this"));
  if (parent && twin && twin.name !== parent.name && box.kind === "array")
    return say` ${capitalised(moment.nameOf(twin))} is the same object as ${moment.nameOf(parent)}, so it shows the change too.`;
  const frozen = first && moment.box(first.box);
  if (frozen?.state === "frozen" && !box.state)
    return say` ${capitalised(moment.object(frozen.id))} is frozen, but that does not reach the objects that it holds.`;
  const slot = moment.all("change").find((each) => each.box === box.id)?.slot ?? "";
  const heirs = slot.startsWith("#")
    ? []
    : moment.step.boxes.filter(({ inherits }) => inherits === box.id);
  const deaf = heirs.find((heir) => has(heir, slot));
  if (deaf)
    return say` ${capitalised(moment.object(deaf.id))} has its own ${code(slot, deaf.id, slot)}, and so does not see the change.`;
  return heirs.length > 0 ? say` Objects that inherit from it see the change.` : undefined;
}

/** As in `a.x = a = {}`, where the variable is given another object after it has been read. */
export function earlyTarget(moment: Moment, box: Box): Phrase | undefined {
  const { slot } = moment.all("change").find(({ from }) => from?.box === box.id) ?? {};
  const { target } = moment.all("result").findLast((each) => each.target) ?? {};
  const isNested = moment
    .all("result")
    .some((each) => each.target === slot && each.line === moment.all("result").at(-1)?.line);
  return slot && isNested && target?.startsWith(`${slot}.`)
    ? say` The ${code(slot)} in ${code(target)} was read first, so it meant the old object.`
    : undefined;
}
