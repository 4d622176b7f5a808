// What an expression evaluated to, and why.
import type { Effect, Result, Shown } from "../../../trace/effects.ts";
import { truncateCode, type Moment, type Remark } from "../moment.ts";
import { code, marked, say, type Phrase } from "../sentence.ts";
import { weights } from "../weights.ts";
import { builtInNote } from "./built-ins.ts";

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
      : [left, right].every(({ text }) => /^"?[\d.]*"?$/.test(text)) ||
          [left, right].some(({ text }) => text === "undefined")
        ? say`with a string on either side, ${sign} joins text`
        : undefined;
  const areStrings = left.type === "string" && right.type === "string";
  if (/^[<>]=?$/.test(operator) && areStrings)
    return say`strings are compared character by character`;
  const isNumeric = [left, right].every((each) => each.type === "number" || each.type === "bigint");
  if (type === "number" && [left, right].some((each) => each.type === "undefined"))
    return say`as a number, ${code("undefined")} is ${code("NaN")}`;
  const truth = [left, right].find((each) => each.type === "boolean");
  if (truth) return say`as a number, ${code(truth.text)} is ${truth.text === "true" ? "1" : "0"}`;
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

/** What an assignment such as `+=` found in its target, when this call came to its line. */
function readBefore(
  { recording, index, call }: Moment,
  { target, line }: Result & Effect,
): Phrase | undefined {
  const read = recording.steps
    .slice(0, index)
    .filter(({ stack }) => stack.some(({ id }) => id === call?.id))
    .flatMap(({ effects = [] }) => effects)
    .findLast(
      (each) =>
        each.line === line &&
        ((each.kind === "name" && each.name === target) ||
          (each.kind === "property" && `${each.code}.${each.key}` === target)),
    );
  return read && "value" in read && read.value ? say` as ${code(read.value.text)}` : undefined;
}

export function resultRemark(moment: Moment, result: Result & Effect): Remark | [] {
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
        phrase: say`${code(`${operator}`)} read ${code(target)}${readBefore(moment, result)} before the ${code("await")}, so it overwrites any change made during the pause.`,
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
  const negated =
    operator === "!" && moment.all("result").find((each) => `!${each.code}` === result.code)?.value;
  const fact = say`${code(truncateCode(result.code))}${worked || (negated && negated.type !== "boolean" && !negated.box && say`, here ${code(`!${negated.text}`)},`)} ${isCall ? "gives" : "is"} ${isCall && value.maker?.call ? marked("a promise", value.box) : moment.value(value)}${consequence(result)}`;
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
