// One step has changed several rows of one box.
import type { Change, Effect, Shown } from "../../../trace/effects.ts";
import type { Box, Slot, Step } from "../../../trace/model.ts";
import { scopeChain, type Moment } from "../moment.ts";
import { code, listed, say, type Phrase } from "../sentence.ts";

/** Whether a loop passes over the item that has moved into the place of a removed one. */
function willSkip(moment: Moment, { slot, from }: Change): boolean {
  const { recording, index, step, call } = moment;
  const slotsAt = (at: Step): Slot[] =>
    scopeChain(at, at.stack.at(-1)?.scope).flatMap(({ slots }) => slots);
  const isTest = (effect: Effect): boolean => effect.kind === "result" && effect.use === "loop";
  const next = recording.steps
    .slice(index + 1)
    .find(({ stack, effects }) => stack.at(-1)?.id === call?.id && effects?.some(isTest));
  const test = next?.effects?.find(isTest);
  if (next && test?.kind === "result") {
    const counter = slotsAt(step).find(
      ({ name, value }) => test.code.startsWith(`${name} <`) && Number(value) <= Number(slot),
    );
    return (
      slotsAt(next).find(({ name }) => name === counter?.name)?.value ===
      `${Number(counter?.value) + 1}`
    );
  }
  // `forEach` and `for…of` count unseen. They are at this array if their item is the one that has gone.
  const turn = scopeChain(step, call?.scope).find(
    ({ givenTo, scope }) => givenTo === "forEach" || scope?.kind === "iteration",
  );
  const goesOn =
    turn?.givenTo ||
    recording.steps
      .slice(index + 1)
      .some(({ boxes }) =>
        boxes.some(
          ({ id, site, scope }) =>
            site === turn?.site && id !== turn?.id && scope?.call === call?.id,
        ),
      );
  return !!goesOn && !!turn?.slots.some(({ value }) => value === (from?.box ?? from?.text));
}

export function describeSeveralChanges(moment: Moment, box: Box, changes: Change[]): Phrase {
  const marks = changes.map(({ slot }) => ({ box: box.id, slot }));
  const [a, b] = changes as [Change, Change];
  const owner = box.kind === "scope" ? undefined : moment.object(box.id);
  const same = (x?: Shown, y?: Shown): boolean =>
    !!x && !!y && x.text === y.text && x.box === y.box;
  const names = changes.map(({ slot }) => code(slot));
  // Two counters that pass each other, as in `left++, right--`, have exchanged nothing.
  const haveCrossed =
    box.kind === "scope" && Math.abs(Number(a.from?.text) - Number(a.to?.text)) === 1;
  if (changes.length === 2 && !haveCrossed && same(a.from, b.to) && same(b.from, a.to))
    return {
      ...say`${box.kind === "array" && "items "}${listed(names)}${owner && say` of ${owner}`} swap values${a.from && b.from && say`: ${moment.value(a.from)} and ${moment.value(b.from)} change places`}.`,
      marks,
    };
  if (changes.length === 2 && b.to?.text === a.slot && a.to?.text === `"${b.slot}"`)
    return {
      ...say`${owner} gets two keys, as a numeric enum does for each member: ${names[1]} holds the number, and ${names[0]} holds the name.`,
      marks,
    };
  const isList =
    box.kind === "array" &&
    !box.more &&
    box.slots.every(({ name, value }, at) => name === `${at}` && typeof value === "string");
  const list = `[${box.slots.map(({ value }) => value).join(", ")}]`;
  const hasShrunk = box.slots.length < (moment.boxBefore(box.id)?.slots.length ?? 0);
  const skips =
    hasShrunk &&
    a.to &&
    willSkip(moment, a) &&
    say` The loop goes on to the next index, and so skips ${moment.value(a.to)}, which has moved down.`;
  if (isList && list.length <= 50)
    return { ...say`${owner} is changed in place, to ${code(list)}.${skips}`, marks };
  const mover = moment
    .all("result")
    .findLast(({ builtIn = "" }) => /^Array\.(splice|shift|unshift)$/.test(builtIn));
  if (
    box.kind === "array" &&
    hasShrunk &&
    !skips &&
    mover?.builtIn !== "Array.splice" &&
    a.slot === "0" &&
    a.from &&
    same(a.to, b.from) &&
    changes.filter(({ to }) => !to).length === 1
  )
    return {
      ...say`${owner} loses its first item, ${moment.value(a.from)}, and the others move up.`,
      marks,
    };
  if (box.kind === "array" && mover?.builtIn && changes.some(({ from, to }) => !from || !to))
    return {
      ...say`${code(mover.builtIn.slice("Array.".length))} changes ${owner} in place, and the items after that point move. Item ${names[0]} is ${a.to ? say`now ${moment.value(a.to)}` : "gone"}.${skips && " The loop goes on to the next index, and so skips it."}`,
      marks,
    };
  if (box.kind === "array" && a.from && a.to)
    return {
      ...say`${owner} is changed in place: item ${names[0]} goes from ${moment.value(a.from)} to ${moment.value(a.to)}, and others change too.`,
      marks,
    };
  if (box.title === "Map" && changes.every(({ from }) => !from))
    return { ...say`${owner} has more entries now.`, marks };
  if (box.kind === "array" || changes.some(({ slot, to }) => !slot || !to))
    return { ...say`${owner ?? moment.scope(box)} is changed in place.`, marks };
  const facts = changes
    .slice(0, 3)
    .map(({ slot, to }) => say`${code(slot, box.id, slot)} is now ${to && moment.value(to, slot)}`);
  return say`${owner && say`in ${owner}, `}${listed(facts)}.`;
}
