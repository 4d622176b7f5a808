// Variables and properties that have changed.
import type { Change, Shown } from "../../trace/effects.ts";
import type { Box } from "../../trace/model.ts";
import { memberOf, scopeChain, type Moment, type Remark } from "./moment.ts";
import { shadowingNote } from "./names.ts";
import { endedBlockRemarks, newIterationRemarks, retainedScopeRemarks } from "./scope-lifetime.ts";
import { code, joined, listed, marked, say, type Phrase } from "./sentence.ts";
import { weights } from "./weights.ts";

export function nounFor(moment: Moment, { type, box }: Shown): string {
  return type === "object" && moment.box(box)?.kind === "array" ? "array" : type;
}

/** Says whose variable it is, unless there can be no doubt. */
function variable(moment: Moment, scope: Box, name: string): Phrase {
  const isOwn = scope.scope?.call === moment.call?.id;
  const hasNamesake = moment.step.boxes.some(
    (box) => box !== scope && box.kind === "scope" && box.slots.some((slot) => slot.name === name),
  );
  const words = code(name, scope.id, name);
  if (scope.scope?.kind === "top") return hasNamesake ? say`the top-level ${words}` : words;
  if (isOwn)
    return hasNamesake && scope.scope?.kind === "call" ? say`this call's own ${words}` : words;
  return say`${words} in ${moment.scope(scope)}`;
}

/** An object that a new one has in common with an older one, as after a shallow copy. */
function sharedPart(moment: Moment, name: string, copy: Box): Phrase | undefined {
  for (const { name: slot, value } of copy.slots) {
    const path = memberOf(name, copy, slot);
    if (!path || typeof value !== "number") continue;
    const { kind, keeps } = moment.box(value) ?? {};
    if (kind === "function" && moment.box(keeps)?.scope?.kind !== "call") continue;
    const other = moment
      .holdersOf(value)
      .find((each) => each.slot === slot && moment.boxBefore(each.box)?.kind === copy.kind);
    if (other && kind === "function")
      return say` But ${code(path, copy.id, slot)} is the same function as ${code(other.name, other.box, slot)}, and ${marked("uses the same variables", keeps)}.`;
    if (other)
      return say` But ${code(path, copy.id, slot)} is the same object as ${code(other.name, other.box, slot)}, not a copy of it.`;
  }
  return undefined;
}

/** A property of a new object that holds what a getter of the same name has just returned. */
function copiedGetter(moment: Moment, copy: Box): Phrase | undefined {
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

function variableChange(moment: Moment, scope: Box, { slot, from, to }: Change): Phrase {
  const subject = variable(moment, scope, slot);
  if (!to) return say`${subject} is gone.`;
  const value = moment.value(to);
  const [assignment, ...others] = moment.all("result").filter(({ target }) => target);
  const target = (others.length === 0 && assignment?.target) || "";
  const isNewGlobal =
    !from && scope.slots.some(({ name, note }) => name === slot && note === "not declared");
  if (isNewGlobal && target.endsWith(`.${slot}`))
    return say`Setting ${code(target)} on the global object makes a global variable, ${code(slot, scope.id, slot)}, which holds ${value}.`;
  if (
    /^arguments\[\d+\]$/.test(target) &&
    from &&
    scope.id === moment.call?.own &&
    to.text === assignment?.value.text
  )
    return say`${subject} is now ${value}. Outside strict mode, a parameter that was passed and its item of ${code("arguments")} are one variable.`;
  if (isNewGlobal && moment.all("result").every((each) => each.target !== slot))
    return say`There is now a global variable ${code(slot, scope.id, slot)}, which holds ${value}.`;
  if (isNewGlobal)
    return say`${code(slot, scope.id, slot)} was never declared, so it becomes a global variable, which holds ${value}.`;
  if (slot === "this")
    return say`${code("super")} has made the object, so ${code(slot, scope.id, slot)} can now be used.`;

  const wasDeclared = moment
    .boxBefore(scope.id)
    ?.slots.some(({ name, role }) => name === slot && role === "definition");
  if (wasDeclared)
    return say`${subject} now holds ${value}. That replaces the declared function, which was there from the start, wherever it is written.`;

  const heldBefore = ({ box, slot: name }: { box: number; slot: string }): boolean =>
    !!moment.boxBefore(box)?.slots.some((each) => each.name === name && each.value === to.box);
  const alias = moment
    .holdersOf(to.box)
    .find((each) => heldBefore(each) && !each.name.startsWith(`${slot}.`));
  const source = moment.all("property").findLast((each) => to.box && each.value?.box === to.box);
  if (source && to.type === "function" && moment.box(to.box)?.title !== "bound function")
    return say`${subject} now holds the function ${code(`${source.code}.${source.key}`, to.box)}, with no tie to ${code(source.code)}.`;
  if (alias && alias.name !== slot)
    return say`${subject} now holds the same ${nounFor(moment, to)} as ${code(alias.name, alias.box, alias.slot)}. ${marked("Nothing was copied.", to.box)}`;

  const box = moment.box(to.box);
  if (box?.state === "not started")
    return say`${subject} now holds ${value}. None of its body has run yet.`;
  if (box?.title === "bound function")
    return say`${subject} now holds ${marked("a bound function", box.id)}, whose ${code("this")} is fixed.`;
  if (box?.kind === "promise" && box.state !== "state not known")
    return say`${subject} now holds ${marked("a promise", box.id)}, which is ${box.state}.`;
  const keeper = from && moment.holdersOf(from.box)[0];
  if (keeper && from.type === "object")
    return say`${subject} now holds ${value}. ${keeper.name === slot && "The other "}${code(keeper.name, keeper.box, keeper.slot)} still holds the old ${nounFor(moment, from)}.`;
  if (box && !moment.boxBefore(box.id)) {
    const shared = joined([sharedPart(moment, slot, box), copiedGetter(moment, box)]);
    if (shared.parts.length > 0)
      return say`${subject} now holds ${marked(`a separate ${nounFor(moment, to)}`, box.id)}.${shared}`;
    const [first, ...rest] = box.slots.map((each) => each.value);
    if (
      box.kind === "array" &&
      typeof first === "number" &&
      rest.length > 0 &&
      rest.every((each) => each === first)
    )
      return say`${subject} now holds an array whose items are all ${marked(`one and the same ${moment.box(first)?.kind}`, first)}.`;
    if (box.state === "frozen") return say`${subject} now holds ${value}, which is frozen.`;
    if (box.inherits && box.title === "object")
      return say`${subject} now holds an object whose prototype is ${moment.object(box.inherits)}.`;
  }
  if (!from || from.type === "undefined" || to.box)
    return say`${subject} ${to.box ? "now holds" : "is now"} ${value}.`;
  return say`${subject} goes from ${moment.value(from)} to ${value}.`;
}

/** The prototype that has a property with this name. */
function prototypeWithProperty(moment: Moment, { inherits }: Box, name: string): Box | undefined {
  const prototype = moment.box(inherits);
  if (!prototype) return undefined;
  return prototype.slots.some((slot) => slot.name === name)
    ? prototype
    : prototypeWithProperty(moment, prototype, name);
}

function propertyChange(moment: Moment, box: Box, { slot, from, to }: Change): Phrase {
  const owner = moment.object(box.id);
  const key = code(slot, box.id, slot);
  const [holder] = moment.holdersOf(box.id);
  const path = holder && memberOf(holder.name, box, slot);
  const subject = path ? code(path, box.id, slot) : say`${key} in ${owner}`;
  if (!to && from && box.kind === "array" && /^\d+$/.test(slot))
    return say`${owner} loses its item at index ${slot}, which was ${moment.value(from)}.`;
  if (!to && box.title === "Map" && slot === "value") return say`${owner} loses an entry.`;
  if (!to) return say`${owner} no longer has ${slot ? key : from && moment.named(from)}.`;
  const value = moment.named(to, path);
  if (!slot) return say`${owner} now has ${value} in it.`;
  if (box.slots.some(({ name, note }) => name === slot && note === "a property"))
    return say`The property ${key} of ${owner} is now ${value}. A property is not one of a ${code(box.title)}'s entries.`;
  if (box.title === "Map")
    return say`${owner} now has ${value} for ${slot === "value" ? "a key that is an object" : say`the key ${key}`}.`;
  if (slot === "lastIndex" && /\/\w*[gy]\w*$/.test(box.state ?? ""))
    return say`${subject} is now ${value}. With the flag ${code("g")} or ${code("y")}, the next ${code("test")} or ${code("exec")} starts there.`;
  if (slot === "[object Object]")
    return say`${subject} is now ${value}. A key is text, and every plain object turns into that same text.`;
  const note = !from && box.slots.find(({ name }) => name === slot)?.note;
  if (note) return say`${subject} is now ${value}, and is ${note.replace(", ", " and ")}.`;
  const hidden = !from && prototypeWithProperty(moment, box, slot);
  if (hidden)
    return say`${owner} gets its own ${key}, ${value}. That hides the one in ${marked(moment.object(hidden.id), hidden.id, slot)}, which is unchanged.`;
  if (from && !from.box && !to.box)
    return say`${subject} goes from ${moment.value(from)} to ${value}.`;
  return say`${subject} ${to.box ? "now holds" : "is now"} ${to.box && moment.holdersOf(to.box).some(({ name }) => name !== path) ? say`the same ${nounFor(moment, to)} as ${value}` : value}.`;
}

/** Who else sees a change to an object. */
function sharing(moment: Moment, box: Box): Phrase | undefined {
  const [first, ...others] = moment
    .holdersOf(box.id)
    .filter(
      ({ name, box: owner, slot }) =>
        name !== "this" &&
        !moment.all("change").some((each) => each.box === owner && each.slot === slot),
    );
  const second = others.find(({ name }) => name !== first?.name);
  if (first && second && box.kind !== "function") {
    const names = [first, second].map(({ name, box, slot }) => code(name, box, slot));
    return say` ${listed(names)} are one ${box.kind}, so both show the change.`;
  }
  const frozen = first && moment.box(first.box);
  if (frozen?.state === "frozen" && !box.state)
    return say` ${moment.object(frozen.id)} is frozen, but that does not reach the objects that it holds.`;
  const heirs = moment.step.boxes.filter(({ inherits }) => inherits === box.id);
  return heirs.length > 0 ? say` Objects that inherit from it see the change.` : undefined;
}

/** For a variable's first value, if a scope around it has a variable with the same name. */
function hiding(moment: Moment, scope: Box, changes: Change[]): Phrase | undefined {
  const [{ slot, from }] = changes as [Change];
  const isFirst = changes.length === 1 && slot !== "this" && (!from || from.type === "undefined");
  return isFirst ? shadowingNote(moment, slot, scope.id, ", which is unchanged") : undefined;
}

function describeSeveralChanges(moment: Moment, box: Box, changes: Change[]): Phrase {
  const marks = changes.map(({ slot }) => ({ box: box.id, slot }));
  const [a, b] = changes as [Change, Change];
  const owner = box.kind === "scope" ? undefined : moment.object(box.id);
  const same = (x?: Shown, y?: Shown): boolean =>
    !!x && !!y && x.text === y.text && x.box === y.box;
  const names = changes.map(({ slot }) => code(slot));
  if (changes.length === 2 && same(a.from, b.to) && same(b.from, a.to))
    return {
      ...say`${box.kind === "array" && "items "}${listed(names)}${owner && say` of ${owner}`} swap values.`,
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
  const isInLoop =
    moment.box(moment.call?.own)?.givenTo === "forEach" ||
    scopeChain(moment.step, moment.call?.scope).some(({ scope }) => scope?.kind === "iteration");
  const skips =
    hasShrunk &&
    isInLoop &&
    a.to &&
    " Items have moved to lower indexes, so a loop that counts up through it can skip one.";
  if (isList && list.length <= 50)
    return { ...say`${owner} is changed in place, to ${code(list)}.${skips}`, marks };
  const mover = moment
    .all("result")
    .findLast(({ builtIn = "" }) => /^Array\.(splice|shift|unshift)$/.test(builtIn));
  if (box.kind === "array" && mover?.builtIn)
    return {
      ...say`${code(mover.builtIn.slice("Array.".length))} changes ${owner} in place, and the items after that point move. Item ${names[0]} is ${a.to ? say`now ${moment.value(a.to)}` : "gone"}.`,
      marks,
    };
  if (box.kind === "array" && a.from && a.to)
    return {
      ...say`${owner} is changed in place: item ${names[0]} goes from ${moment.value(a.from)} to ${moment.value(a.to)}, and others change too.`,
      marks,
    };
  if (box.kind === "array" || changes.some(({ slot, to }) => !slot || !to))
    return { ...say`${owner ?? moment.scope(box)} is changed in place.`, marks };
  const facts = changes
    .slice(0, 3)
    .map(({ slot, to }) => say`${code(slot, box.id, slot)} is now ${to && moment.value(to)}`);
  return say`${owner && say`in ${owner}, `}${listed(facts)}.`;
}

function changesIn(moment: Moment): Remark[] {
  const boxes = new Set(moment.all("change").flatMap(({ box }) => moment.box(box) ?? []));
  // A default's value is given with the other parameters'.
  if (moment.all("call").length > 0) boxes.delete(moment.box(moment.call?.own) as Box);
  return [...boxes].map((box) => {
    const changes = moment.all("change").filter((each) => each.box === box.id);
    const one = box.kind === "scope" ? variableChange : propertyChange;
    const phrase =
      changes.length > 1
        ? describeSeveralChanges(moment, box, changes)
        : one(moment, box, changes[0] as Change);
    return {
      weight: weights.change,
      phrase: say`${phrase}${box.kind === "scope" ? hiding(moment, box, changes) : sharing(moment, box)}`,
    };
  });
}

function freezeRemarks(moment: Moment): Remark[] {
  return moment.step.boxes.flatMap(({ id, state }) => {
    const old = /^(frozen|sealed|not extensible)$/.test(state ?? "") && moment.boxBefore(id);
    if (!old || old.state === state) return [];
    const isShallow =
      state === "frozen" &&
      moment
        .box(id)
        ?.slots.some(({ value }) => typeof value === "number" && !moment.box(value)?.state);
    return {
      weight: weights.change,
      phrase: say`${moment.object(id)} is now ${state}${isShallow && ", but what it holds is not"}.`,
    };
  });
}

export function changeRemarks(moment: Moment): Remark[] {
  const lifetimes = [retainedScopeRemarks, endedBlockRemarks, newIterationRemarks];
  return [changesIn, freezeRemarks, ...lifetimes].flatMap((each) => each(moment));
}
