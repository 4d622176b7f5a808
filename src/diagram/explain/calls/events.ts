// The words for each kind of step: a call begins, pauses, resumes or ends, or the run is over.
import type { Moment } from "../moment.ts";
import { isClosing } from "../reads/reads.ts";
import { capitalised, code, joined, marked, say, type Phrase } from "../sentence.ts";
import { neverRun } from "../waiting.ts";
import { isDelegate, recovery, returning } from "./returns.ts";
import { callStart, requestOf, running, startOf } from "./start.ts";
import { throwIn } from "./throws.ts";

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
  // A `for await`, an async `yield*` or an `await using` waits with no `await` expression.
  const isGenerator = moment.recording.lanes[moment.step.lane ?? 0]?.kind === "generator";
  if (!wait)
    return say`${running(moment)} pauses on line ${moment.step.line}${isGenerator ? ", between one value and the next" : ", until what it has asked for is ready"}.${caller}`;
  const pauses = say`${code("await")} pauses ${running(moment)}`;
  if (box)
    return say`${pauses}, even though ${promise ? say`${moment.named(promise)} is already ${state}` : "the value is no promise"}. It joins the ${marked("microtask queue", box)}.${ignored}`;
  return say`${pauses}${promise && say` until ${moment.named(promise)} settles`}.${ignored || caller}`;
}

/** What has called a generator's method: the program, or a loop, a spread or a `yield*` on its behalf. */
function asker(moment: Moment, request: string): Phrase {
  const notice = moment.all("notice").findLast(({ of }) => of.endsWith(" asks"));
  const line = moment.step.stack.at(-2)?.line;
  if (!notice || !line) return say`${code(request)}${!!line && ` on line ${line}`}`;
  if (notice.of === "yield* asks")
    return say`The ${code("yield*")} on line ${line} passes on another generator's values. It`;
  return say`${notice.of === "loop asks" ? "The loop on line" : "Line"} ${line} asks for a value, which`;
}

/** If other calls of the running function are paused too. */
function whichCall({ step, call }: Moment): string | undefined {
  const own = step.boxes.find(({ id }) => id === call?.own);
  const hasTwin = step.boxes.some(
    (box) => box !== own && box.kind === "scope" && box.site === own?.site,
  );
  return hasTwin && own?.scope?.nth ? `call ${own.scope.nth} of ` : undefined;
}

/** Whether this generator, or another from the same function, has paused before. */
function hasYielded({ recording, index, call }: Moment): boolean {
  return recording.steps
    .slice(0, index)
    .some(({ event, stack }) => event === "yield" && stack.at(-1)?.name === call?.name);
}

function ending(moment: Moment): Phrase {
  const { error } = moment.step;
  const stuck = neverRun(moment);
  if (!error) return say`The run is over.${stuck && say` ${capitalised(stuck)}`}`;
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
      holder ? moment.nameOf(holder, outcome.value.box) : moment.value(outcome.value),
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
      return say`${running(moment)} yields ${value ?? code("undefined")} and pauses.${isDelegate(moment) && say` The ${code("yield*")} on line ${step.stack.at(-2)?.line} hands that straight on, and pauses too.`}${!hasYielded(moment) && " It keeps its variables until it is resumed."}`;
    case "await":
      return awaiting(moment);
    case "resume":
      if (request)
        return say`${asker(moment, request)} resumes ${running(moment)} where it paused${value && say`, and the ${code("yield")} gives ${value}`}.`;
      return say`${whichCall(moment)}${running(moment)} resumes on line ${step.line}${value && say`, with ${value}`}.`;
    case "throw":
      return throwIn(moment);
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
  return say`${asker(moment, request)} ${isFirst ? "starts the body of" : "resumes"} ${running(moment)}.${isFirst && hasYielded(moment) && " This is another generator: each call of the function makes one, with variables of its own."}${isLost}`;
}
