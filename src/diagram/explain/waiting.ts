// Promises, timers and the event loop.
import type { Effect, Resolution, Shown, Task, Wait } from "../../trace/effects.ts";
import type { Slot } from "../../trace/model.ts";
import { truncateCode, type Moment, type Remark } from "./moment.ts";
import { code, marked, say, type Phrase } from "./sentence.ts";
import { weights } from "./weights.ts";

const its = say`its own promise`;

export const isTimer = ({ method }: Wait | Task): boolean => method.startsWith("set");

/** For a call that stands where a callback was wanted, as in `setTimeout(log(), 1)`. */
export function calledTooSoon({ before, effects }: Moment, line?: number): Phrase | undefined {
  const call = [...(before?.effects ?? []), ...effects]
    .filter((each) => each.kind === "result")
    .filter((each) => each.line === line)
    .findLast(
      ({ operator, use, code, value }) =>
        !operator && !use && code.endsWith(")") && value.type !== "promise",
    );
  return (
    call &&
    say` ${code(truncateCode(call.code))} has run at once, and only its result was passed. ${code(truncateCode(`() => ${call.code}`))} would wait.`
  );
}

/** Whether a timer was set well into the run, so that its delay does not say when it is due. */
const isLate = ({ due = 0, delay = 0 }: Wait | Task): boolean => delay > 0 && due - delay >= 5;

function wait(moment: Moment, effect: Wait & Effect): Phrase {
  const { method, delay, promise, state, box } = effect;
  const name = code(method, box);
  if (isTimer(effect)) {
    const when =
      method === "setInterval" ? `every ${delay} ms` : delay ? `after ${delay} ms` : "later";
    if (isLate(effect))
      return say`${name} sets a timer. Its ${delay} ms count from now, so it is due about ${effect.due} ms into the run.`;
    const own = moment.box(box);
    const hasTwin =
      !!delay &&
      moment.step.boxes.some(
        (each) =>
          each !== own &&
          each.kind === "timer" &&
          each.origin === own?.origin &&
          each.state === own?.state,
      );
    return hasTwin
      ? say`${name} sets another timer. Its ${delay} ms count from now, and not from the end of the earlier one.`
      : say`${name} only sets a timer. Its callback runs ${when}, when nothing else is running.`;
  }
  if (!promise) return marked("The callback is queued, to run later.", box);
  if (method.startsWith("Promise.")) {
    const until = {
      all: "all are fulfilled or one is rejected",
      allSettled: "all have settled",
      any: "one is fulfilled or all are rejected",
      race: "the first one settles",
    };
    return say`${code(method, promise.box)} gives a promise${state === "pending" && `, which waits until ${until[method.slice("Promise.".length) as "all"]}`}.`;
  }
  const source = moment.named(promise);
  if (effect.isBare)
    return say`${name} was given no function, so it will only pass on the result of ${source}.${calledTooSoon(moment, effect.line)}`;
  if (effect.isPair)
    return say`${name} is given two callbacks, and runs just one: the first if ${source} is fulfilled, the second if it is rejected.${moment.recording.steps.some(({ event }) => event === "throw") && " So the second cannot catch what the first throws."}`;
  if (box)
    return say`${source} is already ${state}, so the ${name} is queued at once, to run later.`;
  return say`${name} leaves its callback waiting on ${source}, and gives a new promise.`;
}

function queuing({ method, line, name = "" }: NonNullable<Resolution["first"]>): Phrase {
  if (method === "follows") return say`a microtask is queued to pass that on`;
  if (method.startsWith("Promise.")) return say`a microtask is queued to tell ${code(method)}`;
  if (/^[\w$]+$/.test(name) && name !== "module") return say`${code(name)} is queued to resume`;
  return say`the ${code(method)}${!!line && ` on line ${line}`} is queued`;
}

export function resolution(
  moment: Moment,
  { promise, state, value, woken, first }: Resolution,
  subject = moment.named(promise),
): Phrase {
  if (state === "ignored")
    return say`${subject} is already decided, so ${moment.value(value)} is ignored.`;
  if (state === "following")
    return say`${subject} will follow ${subject === its ? "that one" : moment.named(value)}, and get the same result${moment.box(value.box)?.state === "pending" ? " once that has one" : " at least two microtasks from now"}.`;
  const queue =
    woken > 0 &&
    say`, so ${woken === 1 && first ? queuing(first) : "everything that waited on it is queued"}`;
  return say`${subject} is ${state} with ${marked(moment.value(value), promise.box, state === "fulfilled" ? "value" : "reason")}${queue}.`;
}

/** For an async function that has thrown while its caller is still on the stack. */
function asyncThrow(moment: Moment, { promise, state }: Resolution): Phrase | undefined {
  const { before, call } = moment;
  if (
    state !== "rejected" ||
    before?.event !== "throw" ||
    before.stack.at(-2)?.id !== call?.id ||
    !call
  )
    return undefined;
  const isItsPromise = moment
    .boxBefore(before.stack.at(-1)?.own)
    ?.slots.some(({ role, value }) => role === "settles" && value === promise.box);
  return isItsPromise ? say` That throws in the caller only if the caller awaits it.` : undefined;
}

/** What follows when a combinator hears of one of its promises. */
function consequence(moment: Moment, { method, state }: Task): string | undefined {
  if (moment.all("resolution").length > 0)
    return moment.step.timers.length > 0
      ? " It cancels nothing that is still under way."
      : undefined;
  return method === "Promise.any" && state === "rejected"
    ? " One rejection does not settle it."
    : undefined;
}

/** Why the event loop has chosen this. */
export function task(moment: Moment, effect: Task & Effect): Phrase {
  const { method, line, delay, promise, state, isSkipped } = effect;
  if (isTimer(effect)) {
    const isOutOfOrder = moment.step.timers.some(
      (label) => Number(/(\d+) ms$/.exec(label)?.[1]) < Number(delay),
    );
    return say`Nothing is running and no microtask waits, so ${line ? `the ${delay ? `${delay} ms ` : ""}timer from line ${line}` : "a timer"} runs.${isOutOfOrder && ` It is the first that is due, about ${effect.due} ms into the run.`}`;
  }
  const source = promise && moment.named(promise);
  if (isSkipped)
    return say`${source} was ${state}, and the ${code(method)}${!!line && ` on line ${line}`} has no callback for that, so it is skipped.`;
  if (method === "starts to follow")
    return say`The oldest microtask runs no callback. It only sets a promise to wait on ${source}.${moment.box(promise?.box)?.state !== "pending" && " Passing on the result takes another microtask."}`;
  if (method === "follows") return say`${source} was ${state}, and passes that on.`;
  if (method.startsWith("Promise."))
    return say`${code(method)} learns that ${source} was ${state}.${consequence(moment, effect)}`;
  const ahead = moment.step.timers.length > 0 && ", ahead of any timer";
  return marked(say`Nothing is running, so the oldest microtask runs${ahead}.`, promise?.box);
}

/** The word is explained once, at the step in which the first one is queued. */
export function firstMicrotask({ recording, index }: Moment): Phrase | undefined {
  const first = recording.steps.findIndex(({ microtasks }) => microtasks.length > 0);
  return first === index
    ? say`Queued work, called a microtask, runs as soon as no other code is running.`
    : undefined;
}

/** At the end of a run: something that waited in vain. */
export function neverRun(moment: Moment): Phrase | undefined {
  // A race that another promise has won waits for nothing.
  const isWaiting = ({ role, name, value }: Slot): boolean =>
    role === "waiter" &&
    !(name.startsWith("Promise.") && moment.box(Number(value))?.state !== "pending");
  const stuck = moment.step.boxes.filter(
    ({ state, slots }) => state === "pending" && slots.some(isWaiting),
  );
  // The first in a chain is the one to blame.
  const isNext = (id: number): boolean =>
    stuck.some(({ slots }) => slots.some(({ role, value }) => role && value === id));
  const promise = stuck.find(({ id }) => !isNext(id));
  const waiter = promise?.slots.find(isWaiting);
  if (!promise || !waiter) return undefined;
  const subject = moment.named({ text: "Promise", type: "promise", box: promise.id });
  return say`${subject} never settled, so what waits on it ${marked("never ran", promise.id, waiter.name)}.`;
}

/** Whether the running call's result is what decides a promise. */
function isPromiseOfCall(moment: Moment, { box, maker }: Shown): boolean {
  const isHandler = moment.step.stack.length === 1 && /^(then|catch)$/.test(maker?.name ?? "");
  return (
    isHandler ||
    !!moment
      .box(moment.call?.own)
      ?.slots.some(({ role, value }) => role === "settles" && value === box)
  );
}

export function waitingRemarks(moment: Moment): Remark[] {
  return moment.effects.flatMap((effect): Remark | [] => {
    if (effect.kind === "wait" && effect.method !== "await")
      return { weight: weights.wait, phrase: wait(moment, effect) };
    if (effect.kind === "cancel")
      return {
        weight: weights.wait,
        phrase: say`The timer from line ${effect.line} is cleared, and will not run from now on.${moment.step.boxes.some(({ kind, origin }) => kind === "timer" && origin?.endsWith(`line ${effect.line}`)) && moment.step.timers.length > 0 && " Another that was set on that line is still waiting."}`,
      };
    if (effect.kind !== "resolution") return [];
    // What `then` says of a promise that was made settled includes this.
    const isImplied = moment.all("wait").some(({ promise }) => promise?.box === effect.promise.box);
    // A return settles the promise of an async call, or of the `then` that made the call.
    const { event } = moment.step;
    const isByReturn = event === "return" && effect.promise.maker?.name !== "new Promise";
    const isOwn = event === "return" && isPromiseOfCall(moment, effect.promise);
    const isLast =
      isOwn ||
      (effect === moment.effects.findLast(({ kind }) => kind !== "outcome") &&
        (isByReturn || event === "idle"));
    const goesOn =
      event === "start" &&
      effect.state !== "ignored" &&
      moment.box(moment.call?.own)?.givenTo === "Promise" &&
      moment.before?.stack.at(-1)?.id === moment.call?.id &&
      say` That is no ${code("return")}, so the callback goes on.`;
    const subject = isOwn && moment.holdersOf(effect.promise.box).length === 0 ? its : undefined;
    const isIdle =
      effect.state === "fulfilled" &&
      effect.woken === 0 &&
      isByReturn &&
      effect.value.type === "undefined" &&
      moment.holdersOf(effect.promise.box).length === 0;
    return isImplied || (isIdle && moment.step.event === "return")
      ? []
      : {
          weight:
            isOwn &&
            effect.value.type === "undefined" &&
            (effect.first?.method ?? "Promise.").startsWith("Promise.")
              ? weights.emptyResolution
              : weights.resolution,
          phrase: say`${resolution(moment, effect, subject)}${asyncThrow(moment, effect)}${goesOn}`,
          isLast,
        };
  });
}
