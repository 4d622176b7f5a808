// Leaves out of a step what would only crowd its picture.
import type { Box, Mark, Step, Value } from "../../trace/model.ts";
import { visible } from "../../trace/visible.ts";

const maxJobs = 8;

export function worthDrawing(whole: Step, prototypes = false, marks: Mark[] = []): Step {
  const step = visible(whole, { prototypes, marks });
  const marked = marks.map(({ box }) => box);
  const unwanted = new Set<Value>([...ignoredPromises(step), ...behindLongQueues(step, marked)]);
  const boxes = step.boxes.filter(
    ({ id, kind }) => !unwanted.has(id) || (kind === "promise" && marked.includes(id)),
  );
  const ids = new Set<Value>(boxes.map(({ id }) => id));
  const isShown = (value: Value): boolean => typeof value === "string" || ids.has(value);
  return {
    ...step,
    boxes: boxes.map((box) => ({ ...box, slots: box.slots.filter(({ value }) => isShown(value)) })),
  };
}

/** Every `then` and async call makes a promise, which the program may neither hold nor wait on. */
function ignoredPromises({ boxes }: Step): number[] {
  const slots = boxes.flatMap((box) => box.slots);
  const held = new Set(slots.flatMap(({ role, value }) => (role === "settles" ? [] : value)));
  const isIdle = ({ state, slots }: Box): boolean => state === "pending" && slots.length === 0;
  return boxes.flatMap((box) => (isIdle(box) && !held.has(box.id) ? box.id : []));
}

/** The jobs at the back of a long queue, and whatever only they lead to. */
function behindLongQueues({ boxes, stack }: Step, marked: number[]): number[] {
  const byId = new Map<unknown, Box>(boxes.map((box) => [box.id, box]));
  function reachedFrom(starts: unknown[]): Set<unknown> {
    const reached = new Set(starts);
    for (const id of reached) {
      const { keeps, inherits, slots = [] } = byId.get(id) ?? {};
      for (const next of [keeps, inherits, ...slots.map(({ value }) => value)]) reached.add(next);
    }
    return reached;
  }
  const late = ["timer", "microtask"].flatMap((queue) =>
    boxes.flatMap(({ id, kind }) => (kind === queue ? id : [])).slice(maxJobs),
  );
  const theirs = reachedFrom(late);
  const needed = reachedFrom([
    ...boxes.flatMap(({ id }, index) => (index === 0 || !theirs.has(id) ? id : [])),
    ...stack.map(({ scope }) => scope),
    ...marked.filter((id) => !late.includes(id)),
  ]);
  return boxes.flatMap(({ id }) => (needed.has(id) ? [] : id));
}
