// How a call began: what called it, its parameters, and why `this` is what it is.
import type { CallStart, Shown } from "../../trace/effects.ts";
import { nounFor } from "./changes.ts";
import type { Moment } from "./moment.ts";
import { code, joined, listed, marked, say, type Phrase } from "./sentence.ts";
import { isTimer } from "./waiting.ts";

/** A function without a name goes by the code that called it. */
export function running(moment: Moment): Phrase {
  const { call } = moment;
  const { callee = "", how } = startOf(moment) ?? {};
  const isNameless = /[( ]/.test(call?.name ?? "") && (how === "plain" || how === "dot");
  // In `make()()`, the code `make()` would read as the name of the wrong function.
  if (isNameless && callee.length < 24 && !callee.endsWith(")")) return code(callee, call?.own);
  return moment.callee(moment.box(call?.own), call?.name);
}

function whyThis(
  moment: Moment,
  { how, by = "", callee, self, isArrow, rebinder }: CallStart,
): Phrase | undefined {
  const word = code("this", moment.call?.own, "this");
  if (how === "initialiser") return undefined;
  if (!self) return undefined;
  const value = moment.named(self, "this");
  if (isArrow)
    return say`An arrow function has no ${word} of its own. It uses that of the code around it, which is ${value}.`;
  const isGlobal = self.text === "globalThis";
  const isUnset = isGlobal || self.type === "undefined";
  const sloppy = isGlobal && ", outside strict mode";
  const [task] = moment.all("task");
  switch (how) {
    case "plain":
      return isUnset
        ? say`${word} is ${value}, because ${/[({]/.test(by) ? "the function" : code(by)} was called with no dot${sloppy}.`
        : undefined;
    case "dot":
    case "getter":
    case "setter":
      return say`${word} is ${by === "this" || by.endsWith(")") ? value : code(by, self.box)}, the ${self.box ? "object" : "value"} before the ${callee?.endsWith("]") ? "square brackets" : "dot"}.`;
    case "new":
    case "inherited constructor":
      return say`${word} is ${marked("the object", self.box)} that ${code("new")} has just made.`;
    case "super":
      return say`${code("super")} passes on the same ${word}.`;
    case "call":
    case "apply":
      return say`${word} is ${value}, as set by ${code(how)}.`;
    case "bind":
      return say`${word} is ${value}, which ${code("bind")} fixed for good.${rebinder && say` ${rebinder === "bind" && "A second "}${code(rebinder)} cannot change it.`}`;
    case "callback":
      if (task && isTimer(task))
        return say`${word} is ${isUnset ? value : marked("the timer itself", self.box)}, because a timer is given only the function, and no object with it.`;
      if (isUnset)
        return say`${word} is ${value}, because ${code(by)} calls the function with no dot${sloppy}.`;
  }
  return say`${word} is ${value}.`;
}

function parameter(moment: Moment, [name, value, defaultText]: [string, Shown, string?]): Phrase {
  const subject = code(name, moment.call?.own, name);
  const other =
    value.type === "object" &&
    moment.holdersOf(value.box).find((each) => each.box !== moment.call?.own);
  if (!other)
    return say`${subject} is ${moment.value(value)}${value.text === defaultText && " (equal to its default)"}`;
  // In here, a name such as `node.next` would mean this call's own `node`.
  const [root] = other.name.split(/[.[]/);
  const isHidden = moment.box(moment.call?.own)?.slots.some((slot) => slot.name === root);
  return say`${subject} is the same ${nounFor(moment, value)} as ${isHidden && "the "}${code(other.name, other.box, other.slot)}${isHidden && " outside this call"}`;
}

function opening(moment: Moment, { how, by = "", callee: written = "" }: CallStart): Phrase {
  const callee = running(moment);
  const property = code(moment.call?.name.replace(/^[gs]et /, "") ?? "", moment.call?.own);
  if (moment.all("task").length > 0) return say`${callee} starts`;
  switch (how) {
    case "getter":
      return say`Reading ${property} runs its getter`;
    case "setter":
      return say`Assigning to ${property} runs its setter`;
    case "conversion":
      return say`${code(by)} needs a primitive value, so it calls ${callee}`;
    case "new":
      return say`${code("new")} calls ${callee}`;
    case "inherited constructor":
      return say`${code(written)} has no constructor, so ${callee}'s runs, before any field of ${code(written)} is set`;
    case "callback": {
      const isItsOwn = moment.box(moment.call?.own)?.givenTo === by;
      const target = isItsOwn ? marked("its callback", moment.call?.own) : callee;
      return by === "Promise"
        ? say`${code("new Promise")} calls ${target} at once`
        : say`${code(by)} calls ${target}`;
    }
    default:
      return say`${callee} is called`;
  }
}

/** A falsy argument that a reader may expect the default to replace. */
function unusedDefault({ parameters = [] }: CallStart): Phrase | undefined {
  const kept = parameters.find(
    ([, { text }, defaultText]) =>
      defaultText && text !== defaultText && /^(null|false|0|""|NaN)$/.test(text),
  );
  return kept && say`A default replaces only ${code("undefined")}, not ${code(kept[1].text)}.`;
}

function unseeded({ before }: Moment, { how, by, isAlone }: CallStart): Phrase | undefined {
  if (how !== "callback" || by !== "reduce" || !isAlone || before?.event === "return")
    return undefined;
  return say`With no starting value, ${code(by)} starts from the first item.`;
}

/** For an async callback of an array method that uses its result. */
function promiseForValue({ how, by = "" }: CallStart): Phrase | undefined {
  const isTest = /^(filter|find|findIndex|some|every)$/.test(by);
  if (how !== "callback" || !(isTest || by === "map" || by === "reduce")) return undefined;
  return say` ${code(by)} gets a promise from it${isTest ? ", which always counts as true" : ", not the value"}.`;
}

const deepRecursion = 10;

function recursion({ step, call }: Moment, { how, by }: CallStart): Phrase | undefined {
  const depth = step.stack.filter(({ name }) => name === call?.name).length;
  if (depth >= deepRecursion) return say`${depth} calls with this name are now on the stack.`;
  const isOwnAccessor =
    (how === "getter" || how === "setter") &&
    by === "this" &&
    step.stack.at(-2)?.name === call?.name;
  return isOwnAccessor ? say`The ${how} uses its own property, and so calls itself.` : undefined;
}

/** For a factory that is called again while a function still keeps the scope of an earlier call. */
function freshScope(moment: Moment): Phrase | undefined {
  const { boxes, stack } = moment.step;
  const own = moment.box(moment.call?.own);
  const earlier = boxes.findLast(
    ({ id, site, scope }) =>
      scope?.kind === "call" && site === own?.site && stack.every((call) => call.own !== id),
  );
  const isKept = boxes.some(({ kind, keeps }) => kind !== "promise" && keeps === earlier?.id);
  if (!earlier || !isKept || moment.all("task").length > 0) return undefined;
  return say`This call has new variables, apart from ${marked("those of the earlier one", earlier.id)}.`;
}

export function callStart(moment: Moment, start: CallStart): Phrase {
  const { how, parameters = [], isAsync } = start;
  if (how === "initialiser") {
    const name = moment.call?.name ?? "";
    if (name.startsWith("field"))
      return say`The value of the field ${code(name.slice("field ".length) || "…", moment.call?.own)} is worked out.`;
    return say`${running(moment)} got no value for a parameter, so its default is worked out now, for this call.`;
  }
  const [task] = moment.all("task");
  const given = (start.by === "Promise" ? [] : parameters).map((each) => parameter(moment, each));
  const why = whyThis(moment, start);
  const eager =
    isAsync && !task && say`Though ${code("async")}, it starts at once.${promiseForValue(start)}`;
  const first = say`${opening(moment, start)}${given.length > 0 && say`: ${listed(given)}`}.`;
  // The event loop's sentence has already said that a timer's callback runs.
  return joined(
    [
      !(task && isTimer(task) && given.length === 0) && first,
      unusedDefault(start),
      unseeded(moment, start),
      recursion(moment, start) ?? why ?? eager,
      freshScope(moment),
    ],
    " ",
  );
}

/** How the running call began, which is in its first step. */
export function startOf({ recording: { steps }, index, call }: Moment): CallStart | undefined {
  for (let at = index; at >= 0; at--) {
    const start = steps[at]?.effects?.findLast((each) => each.kind === "call");
    if (start && steps[at]?.stack.at(-1)?.id === call?.id) return start;
  }
  return undefined;
}
