// What an expression evaluated to, and why.
import type { Result, Shown } from "../../trace/effects.ts";
import { truncateCode, type Moment, type Remark } from "./moment.ts";
import { code, say, type Phrase } from "./sentence.ts";
import { weights } from "./weights.ts";

/** Why an operator gave what it did, if its operands' types make that less than obvious. */
function conversion(
  operator: string,
  [left, right]: [Shown, Shown],
  { type }: Shown,
): Phrase | undefined {
  const sign = code(operator);
  const isMixed = left.type !== right.type;
  if (/^[=!]==?$/.test(operator)) {
    if (left.box && right.box)
      return left.box === right.box
        ? say`both sides are one and the same object`
        : say`they are two objects, and ${sign} does not look inside them`;
    if (left.text === "NaN" || right.text === "NaN")
      return say`${code("NaN")} equals nothing, not even itself`;
    if (!isMixed || [left, right].some((each) => each.type === "undefined" || each.type === "null"))
      return isMixed && operator.length === 2 && !left.box && !right.box
        ? say`to ${sign}, ${code("null")} and ${code("undefined")} equal only each other`
        : undefined;
    return operator.length === 2
      ? say`${sign} converts values of different types before it compares them`
      : say`${sign} never converts, and the types differ`;
  }
  if (operator === "+" && type === "string")
    return left.box || right.box
      ? say`${sign} turns an object into a primitive value, and then joins text`
      : [left, right].some(({ text }) => /^"[\d.]*"$|^undefined$/.test(text))
        ? say`with a string on either side, ${sign} joins text`
        : undefined;
  const areStrings = left.type === "string" && right.type === "string";
  if (/^[<>]=?$/.test(operator) && areStrings)
    return say`strings are compared character by character`;
  const isNumeric = [left, right].every((each) => each.type === "number" || each.type === "bigint");
  if (type === "number" && [left, right].some((each) => each.type === "undefined"))
    return say`as a number, ${code("undefined")} is ${code("NaN")}`;
  return isNumeric || (left.box && right.box && type === "boolean")
    ? undefined
    : say`${sign} converts its operands first`;
}

function consequence({ use, value }: Result): Phrase | undefined {
  const isFalsy = !value.box && /^(false|-?0n?|""|null|undefined|NaN)$/.test(value.text);
  const counts = value.type !== "boolean" && `, which counts as ${!isFalsy}`;
  if (use === "loop") return say`${counts}, so the loop ${isFalsy ? "ends" : "goes on"}`;
  if (use === "if")
    return say`${counts}, so the ${code("if")} ${isFalsy ? "skips" : "takes"} its branch`;
  return use === "?"
    ? say`${counts}, so the value after ${code(isFalsy ? ":" : "?")} is chosen`
    : undefined;
}

/** A note on a built-in function whose result often surprises readers. */
function builtInNote(
  moment: Moment,
  { builtIn = "", code: text, use, value }: Result,
): Phrase | undefined {
  if (builtIn === "Function.bind") return say`Each call of ${code("bind")} makes a new function.`;
  if (/^(Weak)?(Map|Set)\.delete$/.test(builtIn) && value.text === "false")
    return say`${code(truncateCode(text))} removes nothing, because that very value is not there.`;
  const isSort = /^Array\.(sort|toSorted)$/.test(builtIn) || moment.all("change").length > 0;
  if (isSort && /\.(sort|toSorted)\(\s*\)/.test(text))
    return say`With no function to compare by, ${code("sort")} compares items as text, one character at a time.`;
  if (/\.map\(/.test(text) && value.text.startsWith("[empty"))
    return say`${code("map")} skips empty slots, so they stay empty.`;
  if (builtIn === "Array.forEach" && !use && moment.step.event !== "return")
    return say`${code("forEach")} always gives ${code("undefined")}.`;
  if (builtIn === "Array.map" && text.endsWith("(parseInt)"))
    return say`${code("map")} also passes each index, which ${code("parseInt")} takes as the number base. Index 0 means the usual ten, no base 1 exists (${code("NaN")}), index 2 means binary, and so on. It stops at a digit that the base lacks.`;
  if (/^JSON\.parse\(JSON\.stringify\([\w$.]+\)\)$/.test(text))
    return say`A copy through JSON is plain data, and shares no objects. It loses prototypes, functions and ${code("undefined")}, and dates become text.`;
  const [, search] = /^(?:Map|Set|Array)\.(get|has|includes|indexOf)$/.exec(builtIn) ?? [];
  if (
    search &&
    new RegExp(`^[\\w$.]+\\.${search}\\(\\s*(\\{[^{}]*\\}|\\[[^[\\]]*\\])\\s*\\)$`).test(text)
  )
    return say`${code(text)} finds nothing: the literal makes a new object, and ${code(search)} does not compare contents.`;
  const isPure = /^(String\.|Array\.(concat|filter|slice|to[A-Z]))/.test(builtIn);
  return isPure && use === "statement"
    ? say`${code(text)} gives its result and changes nothing. Nothing keeps the result.`
    : undefined;
}

/** When each of these operators assigns. */
const logicalAssignments: Record<string, Phrase> = {
  "??=": say`${code("null")} or ${code("undefined")}`,
  "||=": say`falsy`,
  "&&=": say`truthy`,
};

/** A rule of an operator that its result does not show. */
function operatorRule(moment: Moment, { operator, code: text }: Result): Phrase | undefined {
  if (operator === "delete" && moment.all("change").length === 0)
    return say`${code(operator)} can remove only an object's own property`;
  // After a return, a `Symbol.hasInstance` method may have decided.
  if (operator === "instanceof" && moment.before?.event !== "return")
    return say`only an object that inherits from the current ${code(/ ([\w$.]+)$/.exec(text)?.[1]?.concat(".prototype") ?? "prototype")} counts`;
  return undefined;
}

export function resultRemark(moment: Moment, result: Result): Remark | [] {
  const { operator, operands, value, use, target, builtIn } = result;
  const note = builtInNote(moment, result);
  if (note) return { weight: weights.surprisingBuiltIn, phrase: note };
  const step = /(\+\+|--)$/.exec(result.code)?.[0];
  if (step && step === operator && use !== "statement" && moment.step.event === "return")
    return {
      weight: weights.conversion,
      phrase: say`${code(result.code)} gives the value from before the change, ${moment.value(value)}.`,
    };
  if (target) {
    if (operator === "=" && use === "if")
      return {
        weight: weights.surprisingBuiltIn,
        phrase: say`One ${code("=")} assigns, and does not compare. It gives ${moment.value(value)}${consequence(result)}.`,
      };
    if (target.endsWith(".prototype") && value.box)
      return {
        weight: weights.change,
        phrase: say`${code(target, value.box)} is now another object. Only objects that are made from now on inherit from it.`,
      };
    if (/^[-+*/]=$/.test(operator ?? "") && result.code.startsWith(`${target} ${operator} await `))
      return {
        weight: weights.surprisingBuiltIn,
        phrase: say`${code(`${operator}`)} read ${code(target)} before the ${code("await")}, so it overwrites any change made during the pause.`,
      };
    const isPlain =
      operator === "=" && moment.all("obstacle").length === 0 && moment.all("change").length === 0;
    return isPlain
      ? {
          weight: weights.assignment,
          phrase: say`${code(target)} is assigned ${moment.named(value, target)}.`,
        }
      : [];
  }
  if ((use === "statement" || builtIn) && value.type === "undefined") return [];
  if (use === "statement" && value.type === "promise") return [];
  const isCall = !operator && result.code.endsWith(")");
  // The sentence for the return gives the same value.
  const isLast = moment.step.event === "return" && result === moment.all("result").at(-1);
  if (isLast && isCall && moment.all("outcome").some((each) => each.value.text === value.text))
    return [];
  const sides =
    operands?.every(({ box }) => !box) && operands.map(({ text }) => text).join(` ${operator} `);
  const worked =
    sides &&
    sides.replaceAll(/[\s'"]/g, "") !== result.code.replaceAll(/[\s'"]/g, "") &&
    say`, here ${code(sides)},`;
  const fact = say`${code(truncateCode(result.code))}${worked} ${isCall ? "gives" : "is"} ${moment.value(value)}${consequence(result)}`;
  if (use === "statement" && result.isReturned && result.code.startsWith(`${moment.call?.name}(`))
    return {
      weight: weights.conversion,
      phrase: say`${fact}, but this line neither keeps nor returns that.`,
    };
  const runsIf = logicalAssignments[operator ?? ""];
  if (operator && runsIf) {
    const phrase = say`${fact}: ${code(operator)} runs its right side only if the left is ${runsIf}.`;
    return moment.all("change").length > 0 ? [] : { weight: weights.conversion, phrase };
  }
  const isInexact =
    operands &&
    /^[-+*]$/.test(operator ?? "") &&
    /\.\d*(0{9}|9{9})/.test(value.text) &&
    value.type === "number";
  const isNullsType = operator === "typeof" && /^typeof[ (]+null\b/.test(result.code);
  const why = isNullsType
    ? say`a mistake in the first JavaScript, which has been kept`
    : isInexact
      ? say`most decimal fractions cannot be held exactly`
      : (operatorRule(moment, result) ??
        (operator && operands && conversion(operator, operands as [Shown, Shown], value)));
  if (why)
    return {
      weight: value.text === "false" ? weights.failedTest : weights.conversion,
      phrase: say`${fact}: ${why}.`,
    };
  if (
    use === "loop" &&
    moment.step.timers.length > 0 &&
    /\bDate\b|performance\.now/.test(result.code)
  )
    return {
      weight: weights.condition,
      phrase: say`${fact}. No timer can run while other code does, even if it is due.`,
    };
  const weight = consequence(result)
    ? weights.condition
    : result.isReturned && moment.step.event !== "return"
      ? weights.returnedValue
      : operator
        ? weights.operator
        : isCall
          ? builtIn && use
            ? weights.routine
            : weights.callResult
          : weights.otherValue;
  return { weight, phrase: say`${fact}.` };
}
