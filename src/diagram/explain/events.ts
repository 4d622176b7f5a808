// A call begins, pauses, resumes or ends; an error is thrown; the run is over.
import type { CallStart, Shown } from "../../trace/effects.ts";
import { nounFor } from "./changes.ts";
import type { Moment } from "./moment.ts";
import { obstacleIn } from "./reads.ts";
import { capitalised, code, joined, listed, marked, say, type Phrase } from "./sentence.ts";
import { isTimer, neverRun } from "./waiting.ts";

/** A function without a name goes by the code that called it. */
function running(moment: Moment): Phrase {
  const { call } = moment;
  const { callee = "", how } = startOf(moment) ?? {};
  const isNameless = /[( ]/.test(call?.name ?? "") && (how === "plain" || how === "dot");
  if (isNameless && callee.length < 24) return code(callee, call?.own);
  return moment.callee(moment.box(call?.own), call?.name);
}

function whyThis(moment: Moment, { how, by = "", self, isArrow }: CallStart): Phrase | undefined {
  const word = code("this", moment.call?.own, "this");
  if (how === "initialiser") return undefined;
  if (!self) return undefined;
  const value = moment.named(self, "this");
  if (isArrow)
    return say`An arrow function has no ${word} of its own. It uses that of the code around it, which is ${value}.`;
  const isGlobal = self.text === "globalThis";
  const isUnset = isGlobal || self.type === "undefined";
  const sloppy = isGlobal && " in sloppy code";
  const [task] = moment.all("task");
  switch (how) {
    case "plain":
      return isUnset
        ? say`${word} is ${value}, because ${code(by)} was called with no dot${sloppy}.`
        : undefined;
    case "dot":
    case "getter":
    case "setter":
      return say`${word} is ${by === "this" || by.endsWith(")") ? value : code(by, self.box)}, the ${self.box ? "object" : "value"} before the dot.`;
    case "new":
    case "inherited constructor":
      return say`${word} is ${marked("the object", self.box)} that ${code("new")} has just made.`;
    case "super":
      return say`${code("super")} passes on the same ${word}.`;
    case "call":
    case "apply":
      return say`${word} is ${value}, as set by ${code(how)}.`;
    case "bind":
      return say`${word} is ${value}, which ${code("bind")} fixed for good.`;
    case "callback":
      if (task && isTimer(task))
        return say`${word} is ${isUnset ? value : marked("the timer itself", self.box)}, because a timer is given only the function, and no object with it.`;
      if (isUnset)
        return say`${word} is ${value}, because ${code(by)} calls the function with no dot${sloppy}.`;
  }
  return say`${word} is ${value}.`;
}

function parameter(moment: Moment, [name, value]: [string, Shown]): Phrase {
  const subject = code(name, moment.call?.own, name);
  const other =
    value.type === "object" &&
    moment.holdersOf(value.box).find((each) => each.box !== moment.call?.own);
  if (!other) return say`${subject} is ${moment.value(value)}`;
  return say`${subject} is the same ${nounFor(moment, value)} as ${other.name === name && "the other "}${code(other.name, other.box, other.slot)}`;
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
    case "new":
      return say`${code("new")} calls ${callee}`;
    case "inherited constructor":
      return say`${code(written)} has no constructor, so that of ${callee} runs, before any field of ${code(written)} is set`;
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

function callStart(moment: Moment, start: CallStart): Phrase {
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
  const eager = isAsync && !task && say`Though ${code("async")}, it starts at once.`;
  const first = say`${opening(moment, start)}${given.length > 0 && say`: ${listed(given)}`}.`;
  // The event loop's sentence has already said that a timer's callback runs.
  return joined([!(task && isTimer(task) && given.length === 0) && first, why ?? eager], " ");
}

/** How the running call began, which is in its first step. */
function startOf({ recording: { steps }, index, call }: Moment): CallStart | undefined {
  for (let at = index; at >= 0; at--) {
    const start = steps[at]?.effects?.findLast((each) => each.kind === "call");
    if (start && steps[at]?.stack.at(-1)?.id === call?.id) return start;
  }
  return undefined;
}

function returning(moment: Moment, value?: Phrase): Phrase {
  const callee = running(moment);
  const start = startOf(moment);
  const [result] = moment.all("outcome");
  // Only a generator's body begins without a call.
  if (!start || start.how === "initialiser")
    return say`${callee} is finished${value && say`, with ${value} as its result`}, so the generator is done.`;
  if (start.how === "new") {
    const gives = result?.value.box
      ? say`returns ${value}, so that is what ${code("new")} gives`
      : say`is done, and ${code("new")} gives the object that it made`;
    return say`${callee} ${gives}.`;
  }
  const { how = "", by = "", isAsync } = start;
  if (/^(super|setter|inherited constructor)$/.test(how) || by === "Promise")
    return say`${callee} is done.`;
  const builtIn = how === "callback" && moment.step.stack.length > 1 ? by : undefined;
  if (builtIn === "forEach" && value)
    return say`${callee} returns ${value}, which ${code(builtIn)} ignores${!isAsync && ". It cannot end the loop"}.`;
  if (value) return say`${callee} returns ${value}.`;
  const hasNoReturn = moment.all("notice").some(({ of }) => of === "no return");
  const nothing = hasNoReturn
    ? say`${callee} ends with no ${code("return")}, so`
    : say`${callee} returns nothing, so`;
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
  return say`${nothing} its result is ${code("undefined")}.${!isAsync && braces}`;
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
  if (obstacle) return say`${obstacleIn(moment, obstacle)} That throws ${error}`;
  const rejected = moment
    .all("task")
    .find(({ method, state }) => method === "await" && state === "rejected");
  if (rejected)
    return say`${rejected.promise ? moment.named(rejected.promise) : "The promise"} was rejected, so the ${code("await")} throws ${error}`;
  return say`Line ${moment.step.line} throws ${moment.step.error ? error : "an error."}`;
}

function ending(moment: Moment): Phrase {
  const { error } = moment.step;
  if (!error) return say`The run is over.${neverRun(moment) && say` ${neverRun(moment)}`}`;
  const { before, recording } = moment;
  const isLater =
    before?.event === "throw" && recording.lanes[before.lane ?? 0]?.kind === "callback";
  const why =
    isLater &&
    say`The code that set up this callback has finished, so no ${code("try")} there can catch it. `;
  return say`${why}The run ends, because nothing handled ${code(error)}`;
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
        [start && callStart(moment, start), capitalised(returning(moment, value))],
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
      return throwing(moment);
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
  const isFirst = !moment.recording.steps
    .slice(0, moment.index)
    .some(({ stack }) => stack.at(-1)?.id === call?.id);
  const isLost =
    isFirst &&
    request !== "next()" &&
    say` No ${code("yield")} is waiting yet, so the value is dropped.`;
  return say`${code(request)} ${isFirst ? "starts the body of" : "resumes"} ${running(moment)}.${isLost}`;
}
