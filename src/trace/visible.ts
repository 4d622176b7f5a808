// A step holds more than is usually worth drawing. This chooses from it.
import type { Box, Mark, Slot, Step } from "./model.ts";

export interface Choices {
  /** Draw every prototype. Otherwise only those that are marked are drawn. */
  prototypes?: boolean;
  /** These are drawn whatever they are: a sentence's marks, and the boxes on a search's path. */
  marks?: Mark[];
}

/**
 * The step without the prototypes that are not wanted, the top-level functions that add nothing to
 * the listing, and the boxes that only those lead to. A box that loses nothing keeps its identity.
 */
export function visible(step: Step, { prototypes = false, marks = [] }: Choices = {}): Step {
  const byId = new Map(step.boxes.map((box) => [box.id, box]));
  const isMarked = (id?: number, name?: string): boolean =>
    marks.some(({ box, slot }) => box === id && (name === undefined || slot === name));

  function trimmed(box: Box): Box {
    const isShown = ({ name, role, value }: Slot): boolean =>
      role !== "definition" ||
      isMarked(box.id, name) ||
      isMarked(Number(value)) ||
      (prototypes && name === "prototype");
    const hasPrototype = box.inherits === undefined || prototypes || isMarked(box.inherits);
    if (hasPrototype && box.slots.every(isShown)) return box;
    const inherits = hasPrototype ? box.inherits : undefined;
    return { ...box, slots: box.slots.filter(isShown), inherits };
  }

  // Whatever the recorder listed with nothing leading to it, such as a timer, is there in its own right.
  const optional = reachable(step.boxes.flatMap(optionalTargets), (id) => byId.get(id));
  const roots = [
    ...step.boxes.filter(({ id }, index) => index === 0 || !optional.has(id)).map(({ id }) => id),
    ...step.stack.map(({ scope }) => scope),
    ...marks.map(({ box }) => box),
  ];
  const shown = reachable(roots, (id) => byId.has(id) && trimmed(byId.get(id) as Box));
  return { ...step, boxes: step.boxes.flatMap(({ id }) => shown.get(id) ?? []) };
}

function optionalTargets({ slots, inherits }: Box): unknown[] {
  return [inherits, ...slots.filter(({ role }) => role === "definition").map(({ value }) => value)];
}

function reachable(
  from: unknown[],
  boxOf: (id: number) => Box | false | undefined,
): Map<number, Box> {
  const found = new Map<number, Box>();
  const queue = new Set(from);
  for (const id of queue) {
    const box = typeof id === "number" && boxOf(id);
    if (!box) continue;
    found.set(box.id, box);
    queue.add(box.keeps).add(box.inherits);
    for (const { value } of box.slots) queue.add(value);
  }
  return found;
}
