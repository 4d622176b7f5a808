// Remarks on what a step evaluated: names, properties, results and failures.
import type { PropertyRead } from "../../../trace/effects.ts";
import { truncateCode, type Moment, type Remark } from "../moment.ts";
import { code, marked, say, searched, type Phrase } from "../sentence.ts";
import { calledTooSoon } from "../waiting.ts";
import { weights } from "../weights.ts";
import { has, nameRemark, shadowingNote } from "./names.ts";
import { obstacleIn } from "./obstacles.ts";
import { resultRemark } from "./results.ts";

function propertyRemark(moment: Moment, read: PropertyRead): Remark | [] {
  const { object, key, path, found, value } = read;
  const owner = path.at(-1) as number;
  const subject =
    read.code === "this" ? moment.named(object) : code(truncateCode(read.code), object.box);
  const search = { through: "prototypes", name: key, path, isFound: found !== "nowhere" } as const;
  if (read.lacksGetter)
    return {
      weight: weights.surprisingScope,
      phrase: searched(
        say`The nearest ${code(key)}, in ${moment.object(owner)}, has a setter but no getter, so reading it gives ${code("undefined")}. The search stops there.`,
        search,
      ),
    };
  if (found === "built in")
    return {
      weight: weights.propertyElsewhere,
      phrase: say`Neither ${subject} nor its prototype has a ${code(key)}, so it comes from ${code("Object.prototype")}, and is ${code("Object")}.`,
    };
  if (found === "inherited") {
    const hasSince = moment.box(object.box)?.slots.some(({ name }) => name === key);
    const relation = path.length === 2 ? "its prototype" : "further along its chain of prototypes";
    const source = moment.box(owner) ? say`${marked(moment.object(owner), owner, key)}, ` : "";
    return {
      weight: weights.propertyElsewhere,
      phrase: searched(
        hasSince
          ? say`${subject} had no ${code(key)} of its own, so it read ${value && say`${moment.value(value)} `}from ${source}${relation}.`
          : say`${subject} has no ${code(key)} of its own, so it comes from ${source}${relation}.`,
        search,
      ),
    };
  }
  if (!object.box)
    return {
      weight: weights.missingProperty,
      phrase: say`${subject} is ${moment.value(object)}, which has no ${code(key)}, so reading that gives ${code("undefined")}.`,
    };
  if (found === "nowhere" && object.type === "promise")
    return {
      weight: weights.propertyElsewhere,
      phrase: say`${subject} is a promise, not the value in it, so its ${code(key)} is ${code("undefined")}.`,
    };
  if (found === "nowhere") {
    const className = moment.box(object.box)?.title;
    const maker = moment.step.boxes.find(
      (box) => box.title === `class ${className}` && has(box, key),
    );
    const isStatic =
      maker && say` The static ${code(key, maker.id, key)} belongs to the class alone.`;
    const phrase = say`${subject} has no ${/^\d+$/.test(key) && "item "}${code(key)}${path.length > 1 && ", and nor has any prototype"}, so reading it gives ${code("undefined")}.${isStatic}`;
    return {
      weight: weights.missingProperty,
      phrase: path.length > 1 ? searched(phrase, search) : phrase,
    };
  }
  const member = code(/^\d+$/.test(key) ? `${read.code}[${key}]` : key, owner, key);
  const phrase = say`${member}${!/^\d+$/.test(key) && say` of ${subject}`} is ${value ? moment.value(value) : "an accessor"}.`;
  return value?.type === "function" || read.code === "arguments"
    ? []
    : { weight: weights.ownProperty, phrase };
}

const notices: Record<string, Phrase> = {
  "bare return": say`The line break ends this ${code("return")}, so what follows is not returned.`,
  "fall through": say`There was no ${code("break")}, so the run falls through into the next case.`,
  "finished generator": say`The generator has already finished, so it has nothing more to give.`,
  "nothing to clear": say`No timer's id was passed, so no timer is cleared.`,
  "finally start": say`The ${code("finally")} block runs next, however the ${code("try")} has ended.`,
  "finally return": say`A ${code("return")} in ${code("finally")} has the last word. It discards any error or result that was on its way out.`,
  finally: say`The result is decided, but the ${code("finally")} block runs before the call returns.`,
};

export const isClosing = (moment: Moment): boolean =>
  moment.all("notice").some(({ of }) => of.startsWith("closed"));

function closingRemark({ before }: Moment, notice: string): Remark | [] {
  if (!notice.startsWith("closed")) return [];
  const line = before?.stack.at(before.event === "yield" ? -2 : -1)?.line;
  const cause =
    notice === "closed by loop"
      ? say`The ${code("for…of")} loop is left early${!!line && `, on line ${line}`}`
      : say`${line ? `Line ${line}` : "The code"} wants no more values`;
  const phrase = say`${cause}, and so closes the generator for good by calling its ${code("return")} method.`;
  return { weight: weights.notice, phrase };
}

function catchRemark(moment: Moment): Remark {
  const scope = moment.box(moment.call?.scope);
  const [slot] = scope?.scope?.kind === "block" && !moment.boxBefore(scope.id) ? scope.slots : [];
  const thrown = moment.recording.steps
    .slice(0, moment.index)
    .findLast(({ event }) => event === "throw");
  // A pattern, as in `catch ({ message })`, holds only parts of it.
  const isError = thrown?.boxes.some(({ slots }) =>
    slots.some(({ name, value }) => name === "throws" && value === slot?.value),
  );
  const name = slot && isError && say`, as its own ${code(slot.name, scope?.id, slot.name)}`;
  const thrower = thrown?.stack.at(-1);
  const hasLeft = thrown && thrower && thrower.id !== moment.call?.id;
  const left =
    hasLeft &&
    say`The error has ended ${moment.callee(
      thrown.boxes.find(({ id }) => id === thrower.own),
      thrower.name,
    )}, and comes out here. `;
  const phrase = say`${left}The rest of the ${code("try")} is skipped, and ${code("catch")} takes the error${name}.${name && shadowingNote(moment, slot.name, scope?.id)}`;
  return { weight: weights.notice, phrase, isLast: true };
}

export function readRemarks(moment: Moment): Remark[] {
  return moment.effects.flatMap((effect): Remark | [] => {
    if (effect.kind === "name") return nameRemark(moment, effect);
    if (effect.kind === "property") return propertyRemark(moment, effect);
    if (effect.kind === "notice" && isClosing(moment)) return closingRemark(moment, effect.of);
    if (effect.kind === "notice" && effect.of === "catch start") return catchRemark(moment);
    if (effect.kind === "notice" && effect.of === "no callback")
      return {
        weight: weights.notice,
        phrase: say`The timer was given no function, so it has nothing to call.${calledTooSoon(moment, effect.line)}`,
      };
    if (effect.kind === "notice")
      return notices[effect.of]
        ? {
            weight: weights.notice,
            phrase: notices[effect.of] as Phrase,
            isLast: effect.of !== "finished generator",
          }
        : [];
    if (effect.kind === "result") return resultRemark(moment, effect);
    if (
      effect.kind !== "obstacle" ||
      (moment.step.event === "throw" && effect === moment.all("obstacle").at(-1))
    )
      return [];
    if (effect.reason === "undeclared")
      return { weight: weights.undeclared, phrase: obstacleIn(moment, effect) };
    return {
      weight: weights.ignoredAssignment,
      phrase: say`${obstacleIn(moment, effect)} Outside strict mode, the assignment is ignored with no error.`,
    };
  });
}
