// How a call began: what called it, and with which parameters.
import type { CallStart, Shown } from "../../../trace/effects.ts";
import { nounFor, type Moment } from "../moment.ts";
import { code, joined, listed, marked, say, type Phrase } from "../sentence.ts";
import { isTimer } from "../waiting.ts";
import { whyThis } from "./this.ts";

export function running(moment: Moment): Phrase {
  return moment.callee(moment.box(moment.call?.own), moment.call?.name);
}

function parameter(
  moment: Moment,
  [name, value, defaultText]: [string, Shown, string?],
  isPassed: boolean,
): Phrase {
  const subject = code(name, moment.call?.own, name);
  // In here, a name such as `node.next` would mean this call's own `node`.
  const isHidden = ({ name }: { name: string }): boolean =>
    !!moment.box(moment.call?.own)?.slots.some((slot) => slot.name === name.split(/[.[]/)[0]);
  const others =
    value.type === "object"
      ? moment.holdersOf(value.box).filter(({ box }) => box !== moment.call?.own)
      : [];
  const other = others.find((each) => !isHidden(each)) ?? others[0];
  if (!other)
    return say`${subject} is ${moment.value(value, name)}${!isPassed && value.text === defaultText && " (equal to its default)"}`;
  return say`${subject} is the same ${nounFor(moment, value)} as ${isHidden(other) && !other.hiddenIn ? say`the ${moment.nameOf(other)} outside this call` : moment.nameOf(other)}`;
}

/** For the methods that a loop, a spread or a pattern calls, though the code does not name them. */
function iterationBy(moment: Moment, { how, isForLoop }: CallStart): Phrase | undefined {
  const { recording, index, step, call } = moment;
  const caller = step.stack.at(-2);
  const isFactory = (name = ""): boolean => /^\[Symbol\.(asyncI|i)terator\]$/.test(name);
  if (how || !caller?.line) return undefined;
  const line = isForLoop
    ? say`the ${code("for…of")} on line ${caller.line}`
    : say`line ${caller.line}`;
  if (isFactory(call?.name))
    return say`${line} needs values one by one, so it calls ${running(moment)} to get an iterator`;
  const hasIterator = recording.steps
    .slice(0, index)
    .some(
      ({ stack }) =>
        isFactory(stack.at(-1)?.name) &&
        stack.at(-2)?.id === caller.id &&
        stack.at(-2)?.line === caller.line,
    );
  if (!hasIterator) return undefined;
  if (call?.name === "return")
    return say`${line} wants no more values, so it calls the iterator's ${running(moment)}`;
  return call?.name === "next"
    ? say`${line} calls the iterator's ${running(moment)} for a value`
    : undefined;
}

function opening(moment: Moment, start: CallStart): Phrase {
  const { how, by = "", callee: written = "", isConstructor } = start;
  const callee = running(moment);
  const property = code(moment.call?.name.replace(/^[gs]et /, "") ?? "", moment.call?.own);
  if (moment.all("task").length > 0) return say`${callee} starts`;
  const iteration = iterationBy(moment, start);
  if (iteration) return iteration;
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
    case "super":
      return say`${code("super")} calls the parent's ${isConstructor ? say`constructor, ${callee}` : say`${callee}, at line ${moment.step.line}`}`;
    default:
      return isConstructor ? say`the constructor of ${callee} is called` : say`${callee} is called`;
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

function accumulator(
  moment: Moment,
  { how, by, argumentCount, parameters = [] }: CallStart,
): Phrase | undefined {
  if (how !== "callback" || by !== "reduce") return undefined;
  const { before } = moment;
  const [name] = parameters[0] ?? [];
  const isRepeat =
    before?.event === "return" &&
    moment.boxBefore(before.stack.at(-1)?.own)?.site === moment.box(moment.call?.own)?.site;
  if (isRepeat)
    return name ? say`${code(name)} is what the callback returned last time.` : undefined;
  return argumentCount === 1
    ? say`With no starting value, ${code(by)} starts from the first item.`
    : undefined;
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
  if (depth >= deepRecursion) return say`The stack now has ${depth} calls with this name.`;
  const isOwnAccessor =
    (how === "getter" || how === "setter") &&
    by === "this" &&
    step.stack.at(-2)?.name === call?.name;
  return isOwnAccessor ? say`The ${how} uses its own property, and so calls itself.` : undefined;
}

/** For a function that a wrapper, such as a cache, has called, and that now calls itself by its own name. */
function bypassedWrapper(moment: Moment): Phrase | undefined {
  const scopes = moment.step.stack.map(({ own }) => moment.box(own));
  const [wrapper, outer, own] = scopes.slice(-3);
  if (!wrapper || !own || outer?.site !== own.site || wrapper.site === own.site) return undefined;
  const isWrapped = moment
    .box(wrapper.keeps)
    ?.slots.some(({ value }) => moment.box(Number(value))?.title.startsWith(`${own.title}(`));
  return isWrapped && moment.box(wrapper.keeps)?.scope?.kind === "call"
    ? say`It calls itself directly, and not through ${moment.callee(wrapper)}.`
    : undefined;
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
  return say`This call has new variables, and ${marked(earlier.scope?.nth ? `call ${earlier.scope.nth}` : "the earlier one", earlier.id)} keeps its own.`;
}

const hints: Record<string, Phrase> = {
  '"string"': say`That is the hint wherever text is needed, as in a template.`,
  '"number"': say`That is the hint wherever a number is needed, as for a sign, a product or ${code(">")}.`,
  '"default"': say`That is the hint for ${code("+")} and ${code("==")}, which can use text or a number.`,
};

export function callStart(moment: Moment, start: CallStart): Phrase {
  const { how, parameters = [], isAsync } = start;
  if (how === "initialiser") {
    const name = moment.call?.name ?? "";
    if (name.startsWith("field"))
      return say`The value of the field ${code(name.slice("field ".length) || "…", moment.call?.own)} is worked out.`;
    return say`${running(moment)} got no value for a parameter, so its default is worked out now, for this call.`;
  }
  const [, made] = /^set-up of (.*)/.exec(moment.call?.name ?? "") ?? [];
  if (made)
    return say`At run time ${code(made, moment.call?.own)} is an ordinary object, which is filled in now.`;
  const [task] = moment.all("task");
  const given = (start.by === "Promise" ? [] : parameters).map((each) =>
    parameter(moment, each, how !== "callback" && start.argumentCount === parameters.length),
  );
  const why = whyThis(moment, start);
  const eager =
    isAsync && !task && say`Though ${code("async")}, it starts at once.${promiseForValue(start)}`;
  const first = say`${opening(moment, start)}${given.length > 0 && say`: ${listed(given)}`}.`;
  // The event loop's sentence has already said that a timer's callback runs.
  return joined(
    [
      !(task && isTimer(task) && given.length === 0) && first,
      unusedDefault(start),
      moment.call?.name === "[Symbol.toPrimitive]" && hints[parameters[0]?.[1].text ?? ""],
      accumulator(moment, start),
      bypassedWrapper(moment),
      recursion(moment, start) ?? why ?? eager,
      start.by !== "Promise" && freshScope(moment),
    ],
    " ",
  );
}

/** How the running call began, which is in its first step. */
export function startOf(
  { recording: { steps }, index, call: running }: Moment,
  call = running,
): CallStart | undefined {
  for (let at = index; at >= 0; at--) {
    const start = steps[at]?.effects?.findLast((each) => each.kind === "call");
    if (start && steps[at]?.stack.at(-1)?.id === call?.id) return start;
  }
  return undefined;
}

/** The request, as in "next(5)", that has just handed control to a generator. */
export function requestOf({ recording, index, step }: Moment): string | undefined {
  const crossing = recording.crossings.findLast((each) => each.step === index);
  const isGenerator = recording.lanes[step.lane ?? 0]?.kind === "generator";
  return isGenerator && crossing?.kind === "resume" && crossing.to === step.lane
    ? crossing.label
    : undefined;
}
