// What a call gives as it ends, and who takes that.
import type { Effect } from "../../../trace/effects.ts";
import type { Step, Value } from "../../../trace/model.ts";
import { nounFor, type Moment } from "../moment.ts";
import { code, listed, say, type Phrase } from "../sentence.ts";
import { running, startOf } from "./start.ts";

/** For each step so far, its effects if the running call was running then. */
function effectsOfCall({ recording, index, call }: Moment): (Effect[] | undefined)[] {
  return recording.steps
    .slice(0, index + 1)
    .map(({ stack, effects = [] }) => (stack.at(-1)?.id === call?.id ? effects : undefined));
}

const asks = (of: string, effects: Effect[] = []): boolean =>
  effects.some((each) => each.kind === "notice" && each.of === of);

/** Whether a `yield*` drives the running generator. */
export const isDelegate = (moment: Moment): boolean =>
  effectsOfCall(moment).some((effects) => asks("yield* asks", effects));

/** For a generator's result, if what has asked for its values is no call of `next`. */
function ignoredResult(moment: Moment): Phrase | undefined {
  if (isDelegate(moment))
    return say` That is not yielded: it becomes the value of the ${code("yield*")}.`;
  const own = effectsOfCall(moment);
  // A spread asks again and again, with no step of the caller's in between.
  const isIgnored = own.some(
    (effects, at) => asks("loop asks", effects) || (asks("code asks", effects) && own[at - 1]),
  );
  return isIgnored ? say` Spread and ${code("for…of")} take only what is yielded.` : undefined;
}

export function rejects(step: Step | undefined, promise: Value | undefined): boolean {
  return !!step?.effects?.some(
    (each) =>
      each.kind === "resolution" && each.state === "rejected" && each.promise.box === promise,
  );
}

/** For an async function that returns a promise which is rejected, now or later. */
function missedRejection(moment: Moment): Phrase | undefined {
  const returned = moment.all("outcome")[0]?.value.box;
  const { steps } = moment.recording;
  const wasAwaited = steps
    .slice(0, moment.index)
    .some(({ effects }) =>
      effects?.some(
        (each) => each.kind === "wait" && each.method === "await" && each.promise?.box === returned,
      ),
    );
  if (!returned || wasAwaited || !steps.some((step) => rejects(step, returned))) return undefined;
  return say` To return a promise is not to await it, so no ${code("catch")} block here gets its rejection.`;
}

export function returning(moment: Moment, value?: Phrase): Phrase {
  const callee = running(moment);
  const start = startOf(moment);
  const [result] = moment.all("outcome");
  // Only a generator's body begins without a call.
  if (!start || start.how === "initialiser")
    return say`${callee} is finished${value && say`, with ${value} as its result`}, so the generator is done.${value && ignoredResult(moment)}`;
  if (start.how === "new") {
    const gives = result?.value.box
      ? say`returns ${value}, so that is what ${code("new")} gives`
      : say`is done, and ${code("new")} gives the object that it made`;
    return say`${callee} ${gives}.`;
  }
  if (moment.call?.name.startsWith("set-up of")) return say`That completes it.`;
  const { how = "", by = "", isAsync } = start;
  const fields = start.laterFields?.slice(0, 3).map((name) => code(name)) ?? [];
  if (fields.length > 0)
    return say`${callee} is done. Only after that does the subclass set its ${fields.length > 1 ? "fields" : "field"} ${listed(fields)}, replacing any earlier value.`;
  const isIdle =
    by === "Promise" &&
    effectsOfCall(moment).every((effects = []) =>
      effects.every(({ kind }) => kind !== "wait" && kind !== "resolution"),
    );
  if (isIdle && value)
    return say`${callee} returns ${value}, which ${code("new Promise")} ignores. Only a call of ${code("resolve")} or ${code("reject")} settles the promise.`;
  const isParentConstructor = how === "super" && !start.callee?.startsWith("super.");
  if (
    isParentConstructor ||
    (start.isConstructor && !value) ||
    /^(setter|inherited constructor)$/.test(how) ||
    by === "Promise"
  )
    return say`${callee} is done.`;
  const builtIn = how === "callback" && moment.step.stack.length > 1 ? by : undefined;
  if (builtIn === "forEach" && value)
    return say`${callee} returns ${value}, which ${code(builtIn)} ignores${!isAsync && ". It cannot end the loop"}.`;
  if (how === "callback" && by === "finally" && value && !isAsync && !result?.value.box)
    return say`${callee} returns ${value}, which ${code(by)} ignores.`;
  if (how === "callback" && isAsync && value && /^(filter|some|every|find)$/.test(by))
    return say`${callee} returns ${value}, but ${code(by)} has seen only its promise.`;
  const isError = result?.value.type === "object" && /^\w*Error: /.test(result.value.text);
  if (how === "callback" && /^(then|catch)$/.test(by) && isError)
    return say`${callee} returns ${value}. To return an error is not to throw it.`;
  if (result?.value.box && result.value.box === start.self?.box && how === "dot")
    return say`${callee} returns ${code("this", moment.call?.own, "this")}, the same object that it was called on.`;
  const given = start.parameters?.find(
    ([, { box, type }]) => type === "object" && box === result?.value.box,
  );
  if (given && moment.holdersOf(given[1].box).some(({ name }) => name === given[0]))
    return say`${callee} returns ${code(given[0], moment.call?.own, given[0])}, the same ${nounFor(moment, given[1])} that it was given.`;
  if (moment.call?.name === "next" && result?.value.text.includes("done: true"))
    return say`${callee} returns ${value}, which says that there are no more values.`;
  if (value) return say`${callee} returns ${value}.${isAsync && missedRejection(moment)}`;
  const hasNoReturn = moment.all("notice").some(({ of }) => of === "no return");
  const nothing = hasNoReturn
    ? say`${callee} ends with no ${code("return")}, so`
    : say`${callee} returns ${code("undefined")}, so`;
  const braces =
    hasNoReturn &&
    start.isArrow &&
    moment.all("call").length === 0 &&
    !recovery(moment) &&
    say` With braces, an arrow function gives a value only by ${code("return")}.`;
  if (builtIn && builtIn !== "forEach")
    return say`${nothing} ${code(builtIn)} gets ${code("undefined")}.${braces}`;
  const isLast = moment.step.stack.length === 1;
  const loose = isLast && hasNoReturn && loosePromise(moment);
  if (loose)
    return say`${nothing} the chain does not wait for ${loose}, and goes on with ${code("undefined")}.`;
  // With no `how`, the call may be a `new`, whose result is the object.
  const isUnused = isLast
    ? !isPassedOn(moment) || recovery(moment)
    : builtIn || !how || isDiscarded(moment);
  if (isUnused) return say`${callee} is done.`;
  if (!hasNoReturn) return say`${callee} returns ${code("undefined")}.`;
  return say`${nothing} its result is ${code("undefined")}.${!isAsync && braces}`;
}

/** Whether nothing uses a call's result. An arrow function without braces only hands it on to its own caller. */
function isDiscarded(moment: Moment, depth = 0): boolean {
  const { recording, index, step } = moment;
  const start = startOf(moment, step.stack.at(-1 - depth));
  if (start?.isDropped || (start?.how === "callback" && /^(forEach|timer)$/.test(`${start.by}`)))
    return true;
  const caller = step.stack.at(-2 - depth);
  const next = recording.steps[index + 1 + depth];
  const isHandedOn =
    next?.event === "return" &&
    next.printed === step.printed &&
    next.stack.at(-1)?.id === caller?.id &&
    next.effects?.every(({ kind }) => kind === "result" || kind === "resolution");
  return !!caller && !!isHandedOn && isDiscarded(moment, depth + 1);
}

/** A promise that a `then` callback has made in a statement of its own, while the chain has more to do. */
function loosePromise(moment: Moment): Phrase | undefined {
  if (startOf(moment)?.by !== "then" || moment.all("resolution").every(({ woken }) => woken === 0))
    return undefined;
  const made = effectsOfCall(moment)
    .flatMap((effects) => effects ?? [])
    .findLast(
      (each) =>
        each.kind === "result" &&
        each.use === "statement" &&
        !each.target &&
        each.value.type === "promise",
    );
  return made && say`the promise made on line ${made.line}`;
}

/** Whether the result of a `then` or `catch` callback goes to an `await`, or to a callback with a parameter. */
function isPassedOn(moment: Moment): boolean {
  const own = moment
    .all("resolution")
    .find(({ promise, woken }) => woken > 0 && /^(then|catch)$/.test(promise.maker?.name ?? ""));
  if (!own) return false;
  const next = moment.recording.steps
    .slice(moment.index)
    .find(({ effects }) =>
      effects?.some((each) => each.kind === "task" && each.promise?.box === own.promise.box),
    );
  return !next?.effects?.some((each) => each.kind === "call" && !each.parameters?.length);
}

/** For a `catch` callback whose promise is fulfilled, and is waited on. */
export function recovery(moment: Moment): Phrase | undefined {
  const isRecovered = moment
    .all("resolution")
    .some(
      ({ promise, state, woken }) =>
        promise.maker?.name === "catch" && state === "fulfilled" && woken > 0,
    );
  return isRecovered ? say`It did not throw, so the chain goes on as a success.` : undefined;
}
