// In which scope a name was found.
import type { NameRead } from "../../../trace/effects.ts";
import type { Box } from "../../../trace/model.ts";
import { stepThatSet } from "../find.ts";
import { scopeChain, type Moment, type Remark } from "../moment.ts";
import { code, say, searched, type Phrase } from "../sentence.ts";
import { weights } from "../weights.ts";

export const has = (box: Box, name: string): boolean =>
  box.slots.some((slot) => slot.name === name);

/** Draws the way from the running code to the scope that has a name, if that can still be seen. */
export function withScopes(moment: Moment, phrase: Phrase, name: string, box?: number): Phrase {
  const chain = scopeChain(moment.step, moment.call?.scope).map(({ id }) => id);
  const path = box === undefined ? chain : chain.slice(0, chain.indexOf(box) + 1);
  if (path.length < 2 || moment.all("call").length > 0) return phrase;
  return searched(phrase, { through: "scopes", name, path, isFound: box !== undefined });
}

export function shadowingNote(
  moment: Moment,
  name: string,
  box?: number,
  more = "",
): Phrase | undefined {
  const outer =
    moment.box(box) &&
    scopeChain(moment.step, box).find((each) => each.id !== box && has(each, name));
  return outer && say` It hides the outer ${code(name, outer.id, name)}${more}.`;
}

/** For a string that shows the value which a variable beside it had when the string was made. */
function staleNote(moment: Moment, owner: Box, name: string, text: string): Phrase | undefined {
  const { recording, index } = moment;
  const then = recording.steps[stepThatSet(recording, index, { box: owner.id, slot: name })];
  const words: string[] = text.match(/\w+/g) ?? [];
  const old = then?.boxes
    .find(({ id }) => id === owner.id)
    ?.slots.find(
      (slot) =>
        slot.name !== name &&
        typeof slot.value === "string" &&
        words.length > 1 &&
        words.includes(slot.value.replaceAll('"', "")) &&
        owner.slots.some((now) => now.name === slot.name && now.value !== slot.value),
    );
  return (
    old &&
    say` It got that text when ${code(old.name, owner.id, old.name)} was ${code(`${old.value}`)}, and a string never updates itself.`
  );
}

/** For a variable that has outlived its call: why a closure finds this value in it, and no other. */
function sharingNote(
  moment: Moment,
  owner: Box,
  name: string,
  declared: NameRead["declared"],
): Phrase | undefined {
  if (declared?.kind === "const")
    return say` It is a ${code("const")}, which keeps the value that line ${declared.line} gave it.`;
  const users = moment.step.boxes.filter(
    ({ kind, uses, keeps }) =>
      kind === "function" &&
      uses?.includes(name) &&
      scopeChain(moment.step, keeps).find((each) => has(each, name)) === owner,
  );
  const areAlike = users.length > 1 && users.every(({ title }) => title === users[0]?.title);
  return areAlike
    ? say` The functions that use it all share this one variable. None has a copy.`
    : undefined;
}

function hasRun({ recording, index, call }: Moment, line?: number): boolean {
  return recording.steps
    .slice(0, index)
    .some((step) => step.line === line && step.stack.at(-1)?.id === call?.id);
}

function isFirstRead({ recording, index }: Moment, name: string): boolean {
  return recording.steps
    .slice(0, index)
    .every(({ effects = [] }) =>
      effects.every((each) => each.kind !== "name" || each.name !== name),
    );
}

export function nameRemark(
  moment: Moment,
  { name, box, value, declared, isOuter, isEarly, hasLeaked }: NameRead,
): Remark | [] {
  const owner = moment.box(box);
  if (!owner || !value) return [];
  const subject = code(name, box, name);
  if (isEarly && declared?.kind === "var" && value.type === "undefined") {
    const phrase = say`${subject} is ${code("undefined")} here. Its ${code("var")} on line ${declared.line} is hoisted: it exists from the start, but has no value until one is assigned.${shadowingNote(moment, name, box)}`;
    return { weight: weights.hoistedVar, phrase };
  }
  if (hasLeaked) {
    const whole = owner.scope?.kind === "top" ? "script" : "function";
    const phrase = say`${subject} is ${moment.value(value)} here. Its ${code("var")} on line ${declared?.line} belongs to the whole ${whole}, not just its block${value.type === "undefined" && !hasRun(moment, declared?.line) && ", even if that line never runs"}.${shadowingNote(moment, name, box)}`;
    return { weight: weights.surprisingScope, phrase };
  }
  if (isEarly && declared?.kind === "function" && declared.isRepeated)
    return {
      weight: weights.hoistedVar,
      phrase: say`${subject} is declared more than once. Declarations are hoisted, so the last, on line ${declared.line}, has won from the start.`,
    };
  if (isEarly && declared?.kind === "function" && (!isOuter || isFirstRead(moment, name)))
    return {
      weight: weights.hoistedFunction,
      phrase: say`${subject} can be used before line ${declared.line}, because a function declaration is hoisted whole: it is ready from the start.`,
    };
  const isDefinition = value.type === "function" && owner.scope?.kind === "top";
  // A change to it says whose it is, and has the value that the picture has.
  const isChanged = moment.all("change").some((each) => each.box === box && each.slot === name);
  if (!isOuter || isDefinition || name === "this") return [];
  if (isChanged) return { weight: weights.marksOnly, phrase: withScopes(moment, say``, name, box) };

  const inReach = scopeChain(moment.step, moment.call?.scope);
  const callers = moment.step.stack
    .slice(0, -1)
    .flatMap(({ scope }) => scopeChain(moment.step, scope));
  const callersScope =
    inReach.includes(owner) &&
    callers.find(
      (each) =>
        !inReach.includes(each) &&
        each.site !== owner.site &&
        each.slots.some((slot) => slot.name === name && slot.value !== (value.box ?? value.text)),
    );
  if (declared?.isInLoop && !value.box && !callersScope) {
    const phrase = say`${subject} is ${moment.value(value)} by now. A ${code("var")} is one variable for the whole loop, which all of its functions share.`;
    return { weight: weights.surprisingScope, phrase: withScopes(moment, phrase, name, box) };
  }
  const isTop = owner.scope?.kind === "top";
  const found = say`${subject} is found ${isTop ? "at" : "in"} ${moment.scope(owner)}`;
  const isNow = value.box ? "" : say`, where it is ${isTop && "now "}${moment.value(value)}`;
  const phrase = callersScope
    ? say`${found}${isNow}. A function looks where it was written, so the caller's ${code(name, callersScope.id, name)} does not count.`
    : say`${found}${isNow}.${(value.type === "string" && staleNote(moment, owner, name, value.text)) || (!isTop && !value.box && !callers.includes(owner) && sharingNote(moment, owner, name, declared))}`;
  // What a function finds in a scope that is no longer running is what closures are about.
  const hasOutlived = !callers.includes(owner) && value.type !== "function";
  const weight = callersScope
    ? weights.surprisingScope
    : (isTop ? !value.box && declared?.kind !== "const" : hasOutlived)
      ? weights.closedOverVariable
      : weights.routine;
  return { weight, phrase: withScopes(moment, phrase, name, box) };
}
