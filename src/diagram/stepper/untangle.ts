import type { Box, Slot, Step } from "../../trace/model.ts";

/** More than this cannot be followed by eye, and is slow to route. */
const maxArrows = 20;

/**
 * In a dense web of objects, each keeps the arrow from its oldest holder, and those from variables.
 * Other objects name it by a number, as in "#2", which its title then carries.
 */
export function untangled(steps: Step[]): Step[] {
  const arrowsOf = ({ boxes }: Step): Slot[] =>
    boxes.flatMap(({ slots }) => slots.filter(({ value }) => typeof value === "number"));
  if (steps.every((step) => arrowsOf(step).length <= maxArrows)) return steps;

  const spare = new Set(steps.flatMap(({ boxes }) => spareArrows(boxes)));
  const named = [...new Set([...spare].map(({ value }) => Number(value)))].sort((a, b) => a - b);
  const nameOf = (id: number): string => `#${named.indexOf(id) + 1}`;
  const rewrite = (box: Box): Box => ({
    ...box,
    title: named.includes(box.id) ? `${box.title} ${nameOf(box.id)}` : box.title,
    slots: box.slots.map((slot) =>
      spare.has(slot) ? { ...slot, value: nameOf(Number(slot.value)) } : slot,
    ),
  });
  return steps.map((step) => ({ ...step, boxes: step.boxes.map(rewrite) }));
}

function spareArrows(boxes: Box[]): Slot[] {
  const objects = boxes.filter(({ kind }) => kind === "object" || kind === "array");
  const slots = objects.sort((a, b) => a.id - b.id).flatMap((box) => box.slots);
  const holders = Map.groupBy(slots, ({ value }) => value);
  return objects.flatMap(({ id }) => holders.get(id)?.slice(1) ?? []);
}
