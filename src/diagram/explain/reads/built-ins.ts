// Built-in functions whose results often surprise.
import type { Result } from "../../../trace/effects.ts";
import { startOf } from "../calls/start.ts";
import { truncateCode, type Moment } from "../moment.ts";
import { code, say, type Phrase } from "../sentence.ts";

export function builtInNote(
  moment: Moment,
  { builtIn = "", code: text, operator, use, value }: Result,
): Phrase | undefined {
  if (builtIn === "Function.bind") return say`Each call of ${code("bind")} makes a new function.`;
  if (/^(Weak)?(Map|Set)\.delete$/.test(builtIn) && value.text === "false")
    return say`${code(truncateCode(text))} removes nothing, because that very ${builtIn.includes("Map") ? "key" : "value"} is not there.`;
  const isSort = /^Array\.(sort|toSorted)$/.test(builtIn) || moment.all("change").length > 0;
  if (
    isSort &&
    !/\dArray/.test(text + builtIn + value.text) &&
    /\.(sort|toSorted)\(\s*\)/.test(text)
  )
    return say`With no function to compare by, ${code("sort")} compares items as text, one character at a time.${text.includes("().reverse(") && say` Then ${code("reverse")} turns the order round.`}`;
  if (/\.map\(/.test(text) && value.text.startsWith("[empty"))
    return say`${code("map")} skips empty slots, so they stay empty. A spread or ${code("fill")} would give each a value, even if only ${code("undefined")}.`;
  if (builtIn === "Array.forEach" && !use && moment.step.event !== "return")
    return say`${code("forEach")} always gives ${code("undefined")}.`;
  if (text.endsWith(".map(parseInt)"))
    return say`${code("map")} also passes each index, which ${code("parseInt")} takes as the number base. Index 0 means the usual ten, no base 1 exists (${code("NaN")}), index 2 means binary, and so on. It stops at a digit that the base lacks.`;
  const filled = moment.box(value.box)?.slots;
  if (
    /\.fill\(/.test(text) &&
    filled?.[1] &&
    filled.every((each) => typeof each.value === "number" && each.value === filled[0]?.value)
  )
    return say`${code("fill")} is given one value, and puts that in every place. It makes no copies.`;
  const lastCall = moment.before?.stack.at(-1);
  const callback = lastCall?.id !== moment.call?.id ? startOf(moment, lastCall) : undefined;
  if (builtIn === "Array.filter" && callback?.by === "filter" && callback.isAsync)
    return say`${code("filter")} has finished and kept every item, because each call gave it a promise.`;
  if (/^JSON\.parse\(JSON\.stringify\([\w$.]+\)\)$/.test(text))
    return say`A copy through JSON is plain data, and shares no objects. It loses prototypes, functions and ${code("undefined")}, and dates become text.`;
  const [, search] = /^(?:Map|Set|Array)\.(get|has|includes|indexOf)$/.exec(builtIn) ?? [];
  if (
    search &&
    new RegExp(`^[\\w$.]+\\.${search}\\(\\s*(\\{[^{}]*\\}|\\[[^[\\]]*\\])\\s*\\)$`).test(text)
  )
    return say`${code(text)} finds nothing: the literal makes a new object, and ${code(search)} does not compare contents.`;
  const receiver = moment.step.boxes.find(({ id }) =>
    moment.holdersOf(id).some(({ name }) => text.startsWith(`${name}.${search}(`)),
  );
  const holdsObjects =
    receiver?.title !== "Map" &&
    receiver?.slots.length &&
    receiver.slots.every((each) => typeof each.value === "number");
  if (search && holdsObjects && /^(false|-1)$/.test(value.text))
    return say`${code(search)} does not look inside these objects. It finds one only if it is given the very same one.`;
  if (
    text.endsWith(")") &&
    moment.box(value.box)?.title.includes(" Iterator") &&
    moment.holdersOf(value.box).length > 0
  )
    return say`${code(truncateCode(text))} gives an iterator. That hands out each value just once, and after that it is empty.`;
  if (
    text.endsWith(".keys().next().value") &&
    moment.step.boxes.some(({ title }) => title === "Map")
  )
    return say`A ${code("Map")} keeps its keys in the order in which they were added, so the first is the oldest, ${moment.value(value)}.`;
  const [, mover] = /^Array\.(reverse|sort)$/.exec(builtIn) ?? [];
  if (mover && use !== "statement" && moment.holdersOf(value.box).length > 1)
    return say`${code(mover)} changes the array itself, and gives back that same array.`;
  if (/^Weak(Map\.set|Set\.add)$/.test(builtIn) && use === "statement")
    return say`${code(truncateCode(text))} stores an entry. What a weak collection holds cannot be listed, so it is not drawn.`;
  if (!operator && text.endsWith(".next().done") && value.text === "false")
    return say`Only ${code("done")} is read, so the value that this ${code("next()")} took is lost.`;
  const isPure = /^(String\.|Array\.(concat|filter|slice|to[A-Z]))/.test(builtIn);
  return isPure && use === "statement"
    ? say`${code(text)} gives its result${moment.before?.event !== "return" && " and changes nothing"}. Nothing keeps the result.`
    : undefined;
}
