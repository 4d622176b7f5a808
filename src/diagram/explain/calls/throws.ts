// Why an error is thrown, and what can catch it.
import type { Obstacle } from "../../../trace/effects.ts";
import { scopeChain, type Moment } from "../moment.ts";
import { obstacleIn } from "../reads/obstacles.ts";
import { capitalised, code, joined, marked, say, type Phrase } from "../sentence.ts";
import { rejects } from "./returns.ts";
import { requestOf, running, startOf } from "./start.ts";

/** For code that the recorder does not watch, such as a spread: the engine's message names the variable. */
function unreadyInMessage({ step, call }: Moment): Obstacle | undefined {
  const [, name] = /^ReferenceError: .*'([\w$]+)'/.exec(step.error ?? "") ?? [];
  const box = scopeChain(step, call?.scope).find(({ slots }) =>
    slots.some((slot) => slot.name === name),
  );
  const isUnready = box?.slots.some((slot) => slot.name === name && slot.role === "not ready");
  return name && isUnready
    ? { kind: "obstacle", reason: "not ready", code: name, box: box?.id }
    : undefined;
}

function throwing(moment: Moment): Phrase {
  const error = marked(code(moment.step.error ?? "an error"), moment.call?.own, "throws");
  const obstacle = moment.all("obstacle").at(-1) ?? unreadyInMessage(moment);
  if (obstacle) {
    const isWrite = /frozen|own name|read-only|no setter|primitive|not extensible/.test(
      obstacle.reason,
    );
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
  return say`Line ${moment.step.line} throws ${moment.step.error ? error : "an error"}`;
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

function causeOf(moment: Moment): Phrase | undefined {
  const error = moment
    .box(moment.call?.own)
    ?.slots.find(({ name, role }) => role && name === "throws")?.value;
  const cause = moment.box(Number(error))?.slots.find(({ name }) => name === "cause")?.value;
  return typeof cause === "number"
    ? say`Its ${code("cause", Number(error), "cause")} holds ${moment.object(cause)}.`
    : undefined;
}

export function throwIn(moment: Moment): Phrase {
  const more = [causeOf(moment), outOfReach(moment) ?? onlyRejects(moment)].flatMap((each) =>
    each ? capitalised(each) : [],
  );
  return more.length > 0 ? say`${throwing(moment)}. ${joined(more, " ")}` : throwing(moment);
}
