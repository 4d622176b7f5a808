// Why an operator gave what it did, where that is less than obvious.
import type { Effect, Result, Shown } from "../../../trace/effects.ts";
import type { Moment } from "../moment.ts";
import { code, listed, say, type Phrase } from "../sentence.ts";

export const isFalsy = ({ box, text }: Shown): boolean =>
  !box && /^(false|-?0n?|""|null|undefined|NaN)$/.test(text);
const isNullish = ({ type }: Shown): boolean => type === "undefined" || type === "null";

/** The primitive that a value converts to, if its text is enough to tell. */
function primitiveOf(moment: Moment, { text, type }: Shown): string | number | boolean | undefined {
  // A call that has just returned may have been the object's own `valueOf`.
  if (type === "object" && moment.before?.event === "return") return undefined;
  if (text === "{}") return "[object Object]";
  try {
    const value = JSON.parse(text) as string | number | boolean | unknown[] | null;
    return Array.isArray(value) ? value.join() : (value ?? 0);
  } catch {
    return undefined;
  }
}

/** As in "`[]` becomes `""`", for each operand that is an object. */
function objectsAsText(moment: Moment, operands: Shown[]): Phrase | undefined {
  const objects = operands.filter(({ box }) => box);
  const texts = objects.map((each) => primitiveOf(moment, each));
  if (objects.length === 0 || texts.includes(undefined)) return undefined;
  return listed(
    objects.map(({ text }, at) => say`${code(text)} becomes ${code(JSON.stringify(texts[at]))}`),
  );
}

function looseEquality(moment: Moment, sign: Phrase, operands: Shown[]): Phrase {
  const values = operands.map((each) => primitiveOf(moment, each));
  const first = objectsAsText(moment, operands);
  if (values.includes(undefined))
    return say`${sign} converts values of different types before it compares them`;
  if (values.every((each) => typeof each === "string")) return say`for ${sign}, ${first}`;
  const numbers = listed(values.map((each) => code(`${Number(each)}`)));
  return say`${first && say`${first}, and then `}${sign} compares the sides as numbers, ${numbers}`;
}

function equality(moment: Moment, operator: string, operands: [Shown, Shown]): Phrase | undefined {
  const [left, right] = operands;
  const [sign, isLoose] = [code(operator), operator.length === 2];
  if (left.box && right.box)
    return left.box === right.box
      ? say`both sides are one and the same object`
      : say`they are two objects, and ${sign} does not look inside them`;
  if (left.text === "NaN" || right.text === "NaN")
    return say`${code("NaN")} equals nothing, not even itself`;
  if (left.type === right.type) return undefined;
  if (operands.some(isNullish))
    return isLoose && !left.box && !right.box
      ? say`to ${sign}, ${code("null")} and ${code("undefined")} equal only each other`
      : undefined;
  return isLoose
    ? looseEquality(moment, sign, operands)
    : say`${sign} never converts, and the types differ`;
}

function joining(moment: Moment, operands: Shown[]): Phrase | undefined {
  const sign = code("+");
  if (operands.some(({ box }) => box))
    return say`${objectsAsText(moment, operands) ?? "an object becomes a primitive value"}, and then ${sign} joins text`;
  const looksLikeASum =
    operands.every(({ text }) => /^("?[-\d.]*"?|NaN|true|false|null)$/.test(text)) ||
    operands.some(({ type }) => type === "undefined");
  return looksLikeASum ? say`with a string on either side, ${sign} joins text` : undefined;
}

function arithmetic(
  moment: Moment,
  { operator, value }: Result,
  operands: Shown[],
): Phrase | undefined {
  if (/^[<>]=?$/.test(`${operator}`) && operands.every(({ type }) => type === "string"))
    return say`strings are compared character by character`;
  if (operands.every(({ type }) => type === "number" || type === "bigint")) {
    const isInexact =
      /^[-+*]$/.test(`${operator}`) &&
      value.text.length > 15 &&
      /\.\d*(0{9}|9{9})/.test(value.text);
    return isInexact ? say`most decimal fractions cannot be held exactly` : undefined;
  }
  if (operands.every(({ box }) => box) && value.type === "boolean") return undefined;
  const others = operands.filter(({ type }) => type !== "number");
  const numbers = others.map((each) =>
    each.type === "undefined" ? NaN : primitiveOf(moment, each),
  );
  if (
    numbers.includes(undefined) ||
    operands.every(({ type }) => type !== "number" && /^[<>]/.test(`${operator}`))
  )
    return say`${code(`${operator}`)} converts its operands first`;
  return say`as a number, ${listed(others.map(({ text }, at) => say`${code(text)} is ${code(`${Number(numbers[at])}`)}`))}`;
}

/** For `||`, `&&` and `??`, whose one recorded operand is the left. */
function shortCircuit({ operator, use, value }: Result, left: Shown): Phrase | undefined {
  const sign = code(`${operator}`);
  const isTest = !!use && use !== "statement" && use !== "switch";
  if (isTest || (left.type === "boolean" && value.type === "boolean" && value.text === left.text))
    return undefined;
  const side = left.box ? `${left.type === "object" ? "an" : "a"} ${left.type}` : code(left.text);
  if (operator === "??")
    return isNullish(left)
      ? say`the left side is ${code(left.text)}, so ${sign} takes the right`
      : say`${sign} replaces only ${code("null")} and ${code("undefined")}`;
  if (left.type === "boolean") return say`the left side is ${side}, so ${sign} takes the right`;
  const takesRight = isFalsy(left) === (operator === "||");
  return say`${side} counts as ${`${!isFalsy(left)}`}, so ${sign} ${takesRight ? "takes the right" : "stops there"}`;
}

/** A short circuit is routine, unless `||` throws away a value such as `0`, or `??` keeps one. */
export function isRoutine({ operator, operands = [] }: Result): boolean {
  const [left, right] = operands;
  return (
    !!left &&
    !right &&
    !operator?.startsWith("unary") &&
    (operator === "&&" || !isFalsy(left) || isNullish(left))
  );
}

/** For `(groups[key] ??= []).push(item)` and its like. What is in those brackets cannot be watched. */
export function firstUse(
  moment: Moment,
  { code: text, line }: Result & Effect,
): Phrase | undefined {
  const [, target, operator] = /^\((.+?) (?:= \1 )?(\?\?=?|\|\|=?) \[\]\)\.push\(/.exec(text) ?? [];
  if (!target || !operator) return undefined;
  const { before, effects, call } = moment;
  const earlier =
    before?.line === line && before?.stack.at(-1)?.id === call?.id ? (before?.effects ?? []) : [];
  const isNew = [...earlier, ...effects].some(
    (each) =>
      each.kind === "change" &&
      moment.box(each.box)?.kind !== "array" &&
      moment.box(each.to?.box)?.kind === "array" &&
      !each.from?.box,
  );
  return isNew
    ? say`${code(target)} had no value, so ${code(operator)} has given it a new array for ${code("push")}.`
    : say`${code(target)} holds an array already, so ${code(operator)} keeps it for ${code("push")}.`;
}

export function operatorReason(moment: Moment, result: Result): Phrase | undefined {
  const { operator = "", operands = [], code: text, value } = result;
  const [left, right] = operands;
  if (operator === "typeof" && /^typeof[ (]+null\b/.test(text))
    return say`a mistake in the first JavaScript, which has been kept`;
  if (operator === "delete" && moment.all("change").length === 0)
    return value.text === "true"
      ? say`${code(operator)} can remove only an object's own property`
      : say`variables, and properties that are locked, cannot be removed`;
  // After a return, a `Symbol.hasInstance` method may have decided.
  if (operator === "instanceof" && moment.before?.event !== "return") {
    const prototype = code(/ ([\w$.]+)$/.exec(text)?.[1]?.concat(".prototype") ?? "prototype");
    return value.text === "true"
      ? say`${prototype} is on its chain of prototypes`
      : moment.step.boxes.some(({ title }) => title.startsWith("old "))
        ? say`only an object that inherits from the current ${prototype} counts`
        : say`it does not inherit from ${prototype}`;
  }
  if (!left) return undefined;
  if (operator.startsWith("unary")) return say`a sign in front turns a value into a number`;
  if (!right) return shortCircuit(result, left);
  if (/^[=!]==?$/.test(operator)) return equality(moment, operator, [left, right]);
  if (operator === "+" && value.type === "string") return joining(moment, operands);
  return arithmetic(moment, result, operands);
}
