// Why `this` is what it is in a call.
import type { CallStart } from "../../../trace/effects.ts";
import type { Step } from "../../../trace/model.ts";
import type { Moment } from "../moment.ts";
import { code, marked, say, type Phrase } from "../sentence.ts";
import { isTimer } from "../waiting.ts";

/** Whether an earlier call of this function, made in the same way, had the global object too. */
function wasToldBefore(moment: Moment, how: CallStart["how"]): boolean {
  const { site } = moment.box(moment.call?.own) ?? {};
  const lineOf = ({ stack }: Step): number | undefined => stack.at(-2)?.line;
  const earlier = moment.recording.steps
    .slice(0, moment.index)
    .filter(
      ({ effects, boxes, stack }) =>
        effects?.some(
          (each) => each.kind === "call" && each.how === how && each.self?.text === "globalThis",
        ) && boxes.find(({ id }) => id === stack.at(-1)?.own)?.site === site,
    );
  return earlier.length > 1 || earlier.some((step) => lineOf(step) === lineOf(moment.step));
}

export function whyThis(
  moment: Moment,
  { how, by = "", callee, self, isArrow, isConstructor, rebinder }: CallStart,
): Phrase | undefined {
  const word = code("this", moment.call?.own, "this");
  if (how === "initialiser") return undefined;
  if (!self) return undefined;
  const value = moment.named(self, "this");
  if (isArrow) {
    const ignored =
      how === "dot"
        ? say` The object before the dot does not count.`
        : /^(call|apply|bind)$/.test(how ?? "") &&
          say` Not even ${code(`${how}`)} can change that.`;
    return say`An arrow function has no ${word} of its own. It uses that of the code around it, which is ${value}.${ignored}`;
  }
  const isGlobal = self.text === "globalThis";
  // A wrapper that only passes `this` on would otherwise be told of at every call.
  if (isGlobal && how !== "callback" && wasToldBefore(moment, how)) return undefined;
  const isUnset = isGlobal || self.type === "undefined";
  const sloppy = isGlobal && ", outside strict mode";
  const [task] = moment.all("task");
  switch (how) {
    case "plain":
      return isUnset
        ? say`${word} is ${value}, because ${/[({]/.test(by) ? "the function" : code(by)} was called with no dot${/^[A-Z]/.test(by) && say` and no ${code("new")}`}${sloppy}.`
        : undefined;
    case "dot":
    case "getter":
    case "setter":
      return say`${word} is ${by === "this" || by.endsWith(")") ? value : code(by, self.box)}, the ${self.box ? "object" : "value"} before the ${callee?.endsWith("]") ? "square brackets" : "dot"}.`;
    case "new":
    case "inherited constructor":
      return say`${word} is ${marked("the object", self.box)} that ${code("new")} has just made.${rebinder && say` Only ${code("new")} overrules ${code("bind")}.`}`;
    case "super":
      return isConstructor ? say`${word} is the new object.` : say`${word} stays the same.`;
    case "call":
    case "apply":
      if (isGlobal) return say`${word} is ${value}, since ${code(how)} was given no other object.`;
      return say`${word} is ${value}, as set by ${code(how)}.`;
    case "bind":
      return say`${word} is ${value}, which ${code("bind")} fixed for good.${rebinder && say` ${rebinder === "bind" && "A second "}${code(rebinder)} cannot change it.`}`;
    case "callback":
      if (task && isTimer(task))
        return say`${word} is ${isUnset ? value : marked("the timer itself", self.box)}, because a timer is given only the function, and no object with it.`;
      if (isUnset)
        return say`${word} is ${value}, because ${code(by)} calls the function with no dot${sloppy}.`;
  }
  if (isUnset)
    return say`${word} is ${value}, because the function is called by itself, with no object${sloppy}.`;
  return say`${word} is ${value}.`;
}
