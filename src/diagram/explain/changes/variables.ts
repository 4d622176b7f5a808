// A variable has another value.
import type { Change, Shown } from "../../../trace/effects.ts";
import type { Box, Slot } from "../../../trace/model.ts";
import { startOf } from "../calls/start.ts";
import { stepThatSet } from "../find.ts";
import { nounFor, scopeChain, type Moment } from "../moment.ts";
import { has, shadowingNote } from "../reads/names.ts";
import { capitalised, code, joined, marked, say, type Phrase } from "../sentence.ts";
import { copiedGetter, lostPrototype, sharedPart } from "./copies.ts";
import { compound } from "./properties.ts";

/** Says whose variable it is, unless there can be no doubt. */
function variable(moment: Moment, scope: Box, name: string): Phrase {
  const isOwn = scope.scope?.call === moment.call?.id;
  const hasNamesake = moment.step.boxes.some(
    (box) => box !== scope && box.kind === "scope" && box.slots.some((slot) => slot.name === name),
  );
  const words = code(name, scope.id, name);
  const isInCall = moment.box(moment.call?.own)?.scope?.kind === "call";
  if (scope.scope?.kind === "top")
    return hasNamesake || isInCall ? say`the top-level ${words}` : words;
  const hides = scopeChain(moment.step, scope.keeps).some((box) => has(box, name));
  if (isOwn && scope.scope?.kind !== "call") return hides ? say`the inner ${words}` : words;
  if (isOwn) return hasNamesake ? say`this call's own ${words}` : words;
  return say`${words} in ${moment.scope(scope)}`;
}

/** For an object that a factory has returned, as in `return { count }`, when its `count` then changes. */
function staleProperty(moment: Moment, scope: Box, name: string, from: Shown): Phrase | undefined {
  const isMadeThere = ({ value }: Slot): boolean => moment.box(Number(value))?.keeps === scope.id;
  const object = moment.step.boxes.find(
    ({ kind, slots }) =>
      kind === "object" &&
      slots.some(isMadeThere) &&
      slots.some((slot) => slot.name === name && slot.value === from.text),
  );
  const [holder] = moment.holdersOf(object?.id);
  return (
    holder &&
    say` ${code(`${holder.name}.${name}`, object?.id, name)} is a property, apart from this variable, and stays ${code(from.text)}.`
  );
}

export function variableChange(moment: Moment, scope: Box, { slot, from, to }: Change): Phrase {
  const subject = variable(moment, scope, slot);
  if (!to) return say`${subject} is gone.`;
  const value = moment.value(to, slot);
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
  if (
    source &&
    !/^\d+$/.test(source.key) &&
    to.type === "function" &&
    !/^bound function$|=>/.test(moment.box(to.box)?.title ?? "") &&
    moment.box(moment.box(to.box)?.keeps)?.scope?.kind !== "call"
  )
    return say`${subject} now holds the function ${code(`${source.code}.${source.key}`, to.box)}, with no tie to ${code(source.code)}.`;
  const keeper = from?.type === "object" ? moment.holdersOf(from.box)[0] : undefined;
  const isParameter =
    scope.id === moment.call?.own && startOf(moment)?.parameters?.some(([name]) => name === slot);
  const outsider =
    isParameter &&
    from?.type === "object" &&
    moment
      .holdersOf(from.box)
      .find(
        (each) =>
          moment.box(each.box)?.kind === "scope" &&
          moment.box(each.box)?.scope?.call !== moment.call?.id,
      );
  if (isParameter && from?.type === "null" && to.box && !alias)
    return say`${subject} now holds ${value}. That changes only the parameter: no variable or property of the caller is affected.`;
  if (outsider)
    return say`${subject} now holds ${alias ? say`the same ${nounFor(moment, to)} as ${moment.nameOf(alias)}` : value}. That changes only the parameter: ${!outsider.hiddenIn && "outside this call, "}${moment.nameOf(outsider)} still holds the old ${nounFor(moment, from)}.`;
  if (alias && alias.name !== slot)
    return say`${subject} now holds the same ${nounFor(moment, to)} as ${moment.nameOf(alias)}. ${marked("Nothing was copied.", to.box)}`;

  const box = moment.box(to.box);
  if (box?.state === "not started")
    return say`${subject} now holds ${value}. None of its body has run yet.`;
  if (box?.title === "bound function")
    return say`${subject} now holds ${marked("a bound function", box.id)}, whose ${code("this")} is fixed.`;
  if (box?.kind === "promise" && box.state !== "state not known")
    return say`${subject} now holds ${marked("a promise", box.id)}, which is ${box.state}.`;
  if (keeper && from)
    return say`${subject} now holds ${value}. ${capitalised(moment.nameOf(keeper))} still holds the old ${nounFor(moment, from)}.`;
  const isJustReturned =
    moment.before?.event === "return" && moment.holdersOf(box?.id).length === 1;
  if (box && (!moment.boxBefore(box.id) || isJustReturned)) {
    const shared = joined([
      sharedPart(moment, slot, box),
      copiedGetter(moment, box),
      lostPrototype(moment, box),
    ]);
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
    const isCreated = moment.all("result").some(({ builtIn }) => builtIn === "Object.create");
    if (box.inherits && (box.title === "object" || isCreated))
      return say`${subject} now holds an object whose prototype is ${moment.object(box.inherits)}.`;
  }
  // In a classic script, a `var` such as `name` starts with the value of the window's property.
  const wasBuiltIn =
    scope.scope?.kind === "top" &&
    stepThatSet(moment.recording, moment.index - 1, { box: scope.id, slot }) === 0;
  if (!from || from.type === "undefined" || to.box || wasBuiltIn)
    return say`${subject} ${to.box ? "now holds" : "is now"} ${value}.`;
  const isFirstChange = startOf(moment)?.parameters?.some(
    ([name, { text }]) => name === slot && text === from.text,
  );
  const hasOriginal = moment.step.boxes.some(
    (each) =>
      each.kind === "scope" &&
      each.site !== scope.site &&
      each.slots.some(({ value }) => value === from.text),
  );
  const isCopy =
    isParameter &&
    scope.slots.every(({ note }) => !note) &&
    isFirstChange &&
    hasOriginal &&
    " The parameter got a copy of the value, so the caller sees no change.";
  return say`${subject} goes from ${moment.value(from, slot)} to ${value}.${compound(moment, from, to)}${isCopy || staleProperty(moment, scope, slot, from)}`;
}

/** For a variable's first value, if a scope around it has a variable with the same name. */
export function hiding(moment: Moment, scope: Box, changes: Change[]): Phrase | undefined {
  const [{ slot, from }] = changes as [Change];
  if (scope.slots.some(({ name, note }) => name === slot && note === "not the parameter"))
    return say` The body's ${code("var")} is a second ${code(slot)}. Functions in the defaults see the parameter, which is not drawn and has not changed.`;
  const isFirst = changes.length === 1 && slot !== "this" && (!from || from.type === "undefined");
  return isFirst ? shadowingNote(moment, slot, scope.id, ", which is unchanged") : undefined;
}

/** For a function that changes a global variable which nothing has declared. */
export function undeclared(moment: Moment, scope: Box, [change]: Change[]): Phrase | undefined {
  const own = moment.box(moment.call?.own);
  const isUndeclared = scope.slots.some(
    ({ name, note }) => name === change?.slot && note === "not declared",
  );
  const property = moment
    .all("result")
    .find(({ target }) => target?.endsWith(`.${change?.slot}`))?.target;
  if (isUndeclared && change?.from && property)
    return say` It is the global object's property, ${code(property)}.`;
  return isUndeclared && change?.from && own?.scope?.kind === "call"
    ? say` With no ${code("let")} or ${code("var")}, ${moment.callee(own)} has no ${code(change.slot)} of its own, and shares the global one.`
    : undefined;
}

/** For a variable that gets its first value from a callback, after its function has returned `undefined`. */
export function tooLate(moment: Moment, scope: Box, [change]: Change[]): Phrase | undefined {
  if (
    change?.from?.type !== "undefined" ||
    moment.box(moment.step.stack[0]?.own)?.scope?.kind === "top"
  )
    return undefined;
  const end = moment.recording.steps
    .slice(0, moment.index)
    .find(({ event, stack }) => event === "return" && stack.at(-1)?.own === scope.id);
  const hadNothing = end?.effects?.every(
    (each) => each.kind !== "outcome" && (each.kind !== "notice" || each.of !== "no return"),
  );
  return hadNothing
    ? say` That is too late for ${moment.callee(scope)}, which has already returned ${code("undefined")}.`
    : undefined;
}
