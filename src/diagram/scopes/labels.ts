import type { Box } from "../../trace/model.ts";

/** A web with more arrows than both of these cannot be followed by eye. */
const limits = { arrows: 20, toSharedBoxes: 8 };
const longestLabel = 10;

/**
 * In a dense web, a label for every box that a slot holds; otherwise none. The label is the box's
 * first string where that tells it apart, as in "#Ash", or else a number.
 */
export function labelsFor(boxes: Box[], numberOf: (id: number) => number): Map<number, string> {
  const links = boxes.flatMap(({ slots }) =>
    slots.filter(({ value }) => typeof value === "number"),
  );
  const held = new Set(links.map(({ value }) => value));
  if (links.length <= limits.arrows || links.length - held.size <= limits.toSharedBoxes)
    return new Map();

  const targets = boxes.filter(({ id }) => held.has(id));
  const names = targets.map(({ kind, slots }) => {
    const first = slots.find(({ value }) => /^"\p{L}[\p{L}\d]*"$/u.test(`${value}`));
    return kind === "object" && first ? `${first.value}`.slice(1, -1).slice(0, longestLabel) : "";
  });
  return new Map(
    targets.map(({ id }, index) => {
      const name = names[index];
      const isUnique = name && names.indexOf(name) === names.lastIndexOf(name);
      return [id, `#${isUnique ? name : numberOf(id)}`];
    }),
  );
}
