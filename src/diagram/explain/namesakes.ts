// Tells apart the things in a recording that would otherwise go by one name.
import type { Box, Recording, Step } from "../../trace/model.ts";

const known = new WeakMap<Recording, Map<string, Box[]>>();

/** Functions without a name by what they go by, and promises by their origin. Oldest first. */
function groupsIn(recording: Recording): Map<string, Box[]> {
  if (!known.has(recording)) {
    const boxes = new Map(
      recording.steps.flatMap(({ boxes }) => boxes.map((box) => [box.id, box])),
    );
    const keyOf = ({ kind, origin, givenTo, scope }: Box): string =>
      (kind === "promise" ? origin : scope?.calledAs ? `as ${scope.calledAs}` : givenTo) ?? "";
    known.set(recording, Map.groupBy(boxes.values(), keyOf));
  }
  return known.get(recording) as Map<string, Box[]>;
}

/** Whether functions from more than one line are given to a method such as `then`. */
export function hasSeveralCallbacks(recording: Recording, method: string): boolean {
  return (
    new Set(
      groupsIn(recording)
        .get(method)
        ?.map(({ line }) => line),
    ).size > 1
  );
}

/** Whether functions from more than one line are called by one name, such as `fn`. */
export function isSharedName(recording: Recording, calledAs: string): boolean {
  return hasSeveralCallbacks(recording, `as ${calledAs}`);
}

/** A number for a promise, if its line makes several. */
export function promiseNumber(recording: Recording, { id, kind, origin }: Box): number | undefined {
  const group = (kind === "promise" && origin && groupsIn(recording).get(origin)) || [];
  return group.length > 1 ? group.findIndex((box) => box.id === id) + 1 : undefined;
}

/** Which call a scope is from, if it has left the stack and the step has another of the same function. */
export function callNumber({ boxes, stack }: Step, box: Box): number | undefined {
  const hasTwin = boxes.some(
    (each) => each !== box && each.kind === "scope" && each.site === box.site,
  );
  return hasTwin && stack.every(({ own }) => own !== box.id) ? box.scope?.nth : undefined;
}
