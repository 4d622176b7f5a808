import type { Box } from "../../trace/model.ts";

/** Labels replace arrows past both limits: objects with several holders, and links between objects. */
const limits = { shared: 2, links: 6 };
const longestLabel = 10;

/**
 * In a dense web, a label for every object that a slot holds; otherwise none. The label is the box's
 * first string where that tells it apart, as in "#Ash", or else a number.
 */
export function labelsFor(boxes: Box[], numberOf: (id: number) => number): Map<number, string> {
  const links = boxes
    .flatMap(({ kind, slots }) => (kind === "object" || kind === "array" ? slots : []))
    .filter(({ value }) => typeof value === "number");
  const shared = [...Map.groupBy(links, ({ value }) => value).values()].filter(
    ({ length }) => length > 1,
  );
  if (shared.length <= limits.shared || links.length <= limits.links) return new Map();

  const held = new Set(boxes.flatMap(({ slots }) => slots.map(({ value }) => value)));
  const targets = boxes.filter(({ id, kind }) => kind !== "scope" && held.has(id));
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
