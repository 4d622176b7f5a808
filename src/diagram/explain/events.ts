// A call begins, pauses, resumes or ends; an error is thrown; the run is over.
import type { Step, Value } from "../../trace/model.ts";
import { running, callStart, startOf } from "./call-start.ts";
import type { Moment } from "./moment.ts";
import { obstacleIn } from "./obstacles.ts";
import { isClosing } from "./reads.ts";
import { capitalised, code, joined, listed, marked, say, type Phrase } from "./sentence.ts";
import { neverRun } from "./waiting.ts";

/** For a generator's result, unless the program is about to get it from a method such as `next`. */
function ignoredResult({ recording, index, step }: Moment): Phrase | undefined {
  const next = recording.steps[index + 1];
  const isRead =
    step.stack.length === 1 ||
    recording.lanes[next?.lane ?? 0]?.kind === "generator" ||
    next?.effects?.some(
      (each) => each.kind === "result" && /\.(next|return|throw)\(/.test(each.code),
    );
  return isRead ? undefined : say` Spread and ${code("for…of")} take only what is yielded.`;
}

function rejects(step: Step | undefined, promise: Value | undefined): boolean {
  return !!step?.effects?.some(
    (each) =>
      each.kind === "resolution" && each.state === "rejected" && each.promise.box === promise,
  );
}

/** For an async function that returns a promise which is rejected, now or later. */
function missedRejection(moment: Moment): Phrase | undefined {
  const returned = moment.all("outcome")[0]?.value.box;
  if (!returned || !moment.recording.steps.some((step) => rejects(step, returned)))
    return undefined;
  return say` To return a promise is not to await it, so no ${code("catch")} block here gets its rejection.`;
}

function returning(moment: Moment, value?: Phrase): Phrase {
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
  const { how = "", by = "", isAsync } = start;
  const fields = start.laterFields?.slice(0, 3).map((name) => code(name)) ?? [];
  if (fields.length > 0)
    return say`${callee} is done. Only after that does the subclass set its ${fields.length > 1 ? "fields" : "field"} ${listed(fields)}, replacing any earlier value.`;
  const isParentConstructor = how === "super" && !start.callee?.startsWith("super.");
  if (isParentConstructor || /^(setter|inherited constructor)$/.test(how) || by === "Promise")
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
  if (value) return say`${callee} returns ${value}.${isAsync && missedRejection(moment)}`;
  const hasNoReturn = moment.all("notice").some(({ of }) => of === "no return");
  const nothing = hasNoReturn
    ? say`${callee} ends with no ${code("return")}, so`
    : say`${callee} returns ${code("undefined")}, so`;
  const braces =
    hasNoReturn &&
    start.isArrow &&
    moment.all("call").length === 0 &&
    say` An arrow function with braces needs one.`;
  if (builtIn && builtIn !== "forEach")
    return say`${nothing} ${code(builtIn)} gets ${code("undefined")}.${braces}`;
  const isAwaited = moment
    .all("resolution")
    .some(({ promise, woken }) => woken > 0 && /^(then|catch)$/.test(promise.maker?.name ?? ""));
  const isUnused = start.isDropped || builtIn || (moment.step.stack.length === 1 && !isAwaited);
  if (isUnused) return say`${callee} is done.`;
  if (!hasNoReturn) return say`${callee} returns ${code("undefined")}.`;
  return say`${nothing} its result is ${code("undefined")}.${!isAsync && braces}`;
}

/** For a `catch` callback whose promise is fulfilled, and is waited on. */
function recovery(moment: Moment): Phrase | undefined {
  const isRecovered = moment
    .all("resolution")
    .some(
      ({ promise, state, woken }) =>
        promise.maker?.name === "catch" && state === "fulfilled" && woken > 0,
    );
  return isRecovered ? say`It did not throw, so the chain goes on as a success.` : undefined;
}

function awaiting(moment: Moment): Phrase {
  const wait = moment.all("wait").findLast(({ method }) => method === "await");
  const { promise, state, box } = wait ?? {};
  const caller = moment.step.stack.length > 1 && " Its caller goes on meanwhile.";
  const start = startOf(moment);
  const ignored =
    caller &&
    start?.how === "callback" &&
    start.by === "forEach" &&
    say` ${code("forEach")} does not wait for it.`;
  const pauses = say`${code("await")} pauses ${running(moment)}`;
  if (box)
    return say`${pauses}, even though ${promise ? say`${moment.named(promise)} is already ${state}` : "the value is no promise"}. It joins the ${marked("microtask queue", box)}.${ignored}`;
  return say`${pauses}${promise && say` until ${moment.named(promise)} settles`}.${ignored || caller}`;
}

/** The request, as in "next(5)", that has just handed control to a generator. */
function requestOf({ recording, index, step }: Moment): string | undefined {
  const crossing = recording.crossings.findLast((each) => each.step === index);
  const isGenerator = recording.lanes[step.lane ?? 0]?.kind === "generator";
  return isGenerator && crossing?.kind === "resume" && crossing.to === step.lane
    ? crossing.label
    : undefined;
}

function throwing(moment: Moment): Phrase {
  const error = marked(code(moment.step.error ?? "an error"), moment.call?.own, "throws");
  const obstacle = moment.all("obstacle").at(-1);
  if (obstacle) {
    const isWrite = /frozen|read-only|no setter|primitive|not extensible/.test(obstacle.reason);
    const isStrict = isWrite && moment.step.error?.startsWith("TypeError");
    return say`${obstacleIn(moment, obstacle)} ${isStrict ? "In strict code that" : "That"} throws ${error}`;
  }
  const rejected = moment
    .all("task")
    .find(({ method, state }) => method === "await" && state === "rejected");
  if (rejected)
    return say`${rejected.promise ? moment.named(rejected.promise) : "The promise"} was rejected, so the ${code("await")} throws ${error}`;
  const request = requestOf(moment);
  if (request?.startsWith("throw("))
    return say`${code(request)} makes the paused ${code("yield")} throw ${error}`;
  return say`Line ${moment.step.line} throws ${moment.step.error ? error : "an error."}`;
}

/** For a throw that ends the run from a callback which the event loop has called. */
function outOfReach({
  recording: { steps, lanes, isCut },
  index,
  step,
}: Moment): Phrase | undefined {
  const next = steps[index + 1];
  const isFatal = next ? next.event === "end" && !!next.error : !isCut;
  if (!isFatal || lanes[step.lane ?? 0]?.kind !== "callback") return undefined;
  return say`The code that set up this callback has moved on, so no ${code("try")} there can catch an error from it.`;
}

/** For a throw that leaves an async function. */
function onlyRejects(moment: Moment): Phrase | undefined {
  const { recording, index, call } = moment;
  const promise = moment.box(call?.own)?.slots.find(({ role }) => role === "settles")?.value;
  if (!rejects(recording.steps[index + 1], promise) || !startOf(moment)?.isAsync) return undefined;
  return say`${running(moment)} is ${code("async")}, so an error that leaves it only rejects its promise.`;
}

function ending(moment: Moment): Phrase {
  const { error } = moment.step;
  if (!error) return say`The run is over.${neverRun(moment) && say` ${neverRun(moment)}`}`;
  return say`The run ends, because nothing handled ${code(error)}`;
}

/** What kind of step it is, in words. An ordinary line has nothing to add. */
export function eventIn(moment: Moment): Phrase | undefined {
  const { step, call } = moment;
  const outcome = moment.all("outcome").at(-1);
  const slot = moment.box(call?.own)?.slots.findLast(({ role }) => role === "result")?.name;
  const holder = moment
    .holdersOf(outcome?.value.box)
    .find(({ box }) => moment.box(box)?.scope?.kind === "top");
  const value =
    outcome &&
    marked(
      holder ? code(holder.name, outcome.value.box) : moment.value(outcome.value),
      call?.own,
      slot,
    );
  const request = requestOf(moment);
  const start = moment.all("call").at(-1);
  switch (step.event) {
    case "return":
      // A function with no statements begins and ends in one step.
      return joined(
        [
          start && callStart(moment, start),
          capitalised(returning(moment, value)),
          recovery(moment),
        ],
        " ",
      );
    case "yield":
      return say`${running(moment)} yields ${value ?? code("undefined")} and pauses. It keeps its variables until it is resumed.`;
    case "await":
      return awaiting(moment);
    case "resume":
      if (request)
        return say`${code(request)} resumes ${running(moment)} where it paused${value && say`, and the ${code("yield")} gives ${value}`}.`;
      return say`${running(moment)} resumes on line ${step.line}${value && say`, with ${value}`}.`;
    case "throw":
      return joined([outOfReach(moment) ?? onlyRejects(moment), throwing(moment)], " ");
    case "end":
      return ending(moment);
    case "idle": {
      const [microtasks, timers] = [step.microtasks.length > 0, step.timers.length > 0];
      if (!moment.all("notice").some(({ of }) => of === "script end")) return undefined;
      return say`The script has reached its end, so what waits can run${microtasks && timers && ": every microtask first, and then a timer"}.`;
    }
  }
  if (start) return callStart(moment, start);
  if (!request) return undefined;
  if (request.startsWith("return(")) {
    if (isClosing(moment)) return say`Its ${code("finally")} block still runs.`;
    const isSaid = moment.all("notice").some(({ of }) => of.startsWith("finally"));
    return say`${code(request)} ends ${running(moment)} early${!isSaid && say`, but its ${code("finally")} block still runs`}.`;
  }
  const isFirst = !moment.recording.steps
    .slice(0, moment.index)
    .some(({ stack }) => stack.at(-1)?.id === call?.id);
  const isLost =
    isFirst &&
    request !== "next()" &&
    say` No ${code("yield")} is waiting yet, so the value is dropped.`;
  return say`${code(request)} ${isFirst ? "starts the body of" : "resumes"} ${running(moment)}.${isLost}`;
}
