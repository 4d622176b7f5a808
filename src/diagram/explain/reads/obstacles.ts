// Why a read, a write or a call could not be done.
import type { Obstacle } from "../../../trace/effects.ts";
import type { Moment } from "../moment.ts";
import { code, say, type Phrase } from "../sentence.ts";
import { shadowingNote, withScopes } from "./names.ts";

export function obstacleIn(
  moment: Moment,
  { reason, code: text, value, key = "", box, declaredOn }: Obstacle,
): Phrase {
  const name = code(text, box, text);
  // Within one call, only a `switch` can get past a declaration without running it.
  const { kind, call } = moment.box(box)?.scope ?? {};
  const isJumpedOver =
    kind === "block" &&
    call === moment.call?.id &&
    moment.recording.steps.every(
      ({ line, stack }) => line !== declaredOn || stack.at(-1)?.id !== call,
    ) &&
    Number(moment.step.line) > Number(declaredOn);
  const [object, property] = [code(text, box), code(key, box, key)];
  switch (reason) {
    case "not ready":
      if (text === "this")
        return say`${name} is not ready until ${code("super()")} has been called.`;
      if (!box) return say`${name} is not ready: its declaration has not run.`;
      return withScopes(
        moment,
        say`${name} is not ready: its declaration${!!declaredOn && ` on line ${declaredOn}`} has not run${!isJumpedOver && say`, and unlike a ${code("var")} it cannot be used before then`}.${isJumpedOver && say` All the cases of a ${code("switch")} share one scope, and it jumped past that line.`}${shadowingNote(moment, text, box)}`,
        text,
        box,
      );
    case "undeclared":
      return withScopes(moment, say`No scope in reach of this line has ${code(text)}.`, text);
    case "constant":
      return say`${name} is a ${code("const")}, so it cannot be given another value.`;
    case "own name":
      return say`In here ${code(text)} is the function's own name, which hides any outer ${code(text)} and cannot be given another value.`;
    case "no object":
      return say`${code(text)} is ${value && moment.value(value)}, so it has no ${key ? code(key) : "properties"}.`;
    case "not callable":
      return say`${code(text)} is ${value && moment.value(value)}, which cannot be called.`;
    case "frozen":
      return say`${object} is frozen, so ${property} cannot be set.`;
    case "read-only":
      return say`${property} of ${object} is read-only.`;
    case "primitive":
      return say`${object} is a ${value?.type}, not an object, and cannot be changed.`;
    case "no setter":
      return say`${property} of ${object} has a getter but no setter.`;
    case "not extensible":
      return say`${object} takes no new properties, so ${code(key)} cannot be added.`;
  }
}
