// What an expression evaluated to, and why.
import type { Effect, Result } from "../../../trace/effects.ts";
import { truncateCode, type Moment, type Remark } from "../moment.ts";
import { code, marked, say, type Phrase } from "../sentence.ts";
import { weights } from "../weights.ts";
import { builtInNote } from "./built-ins.ts";
import { firstUse, isFalsy, isRoutine, operatorReason } from "./operators.ts";

function consequence({ use, value }: Result): Phrase | undefined {
  const fails = isFalsy(value);
  const counts = value.type !== "boolean" && `, which counts as ${!fails}`;
  if (use === "switch") return say`, and the ${code("switch")} goes by that`;
  if (use === "loop") return say`${counts}, so the loop ${fails ? "ends" : "goes on"}`;
  if (use === "if else") return say`${counts}, so the ${code(fails ? "else" : "if")} branch runs`;
  if (use === "if")
    return say`${counts}, so the ${code("if")} ${fails ? "skips" : "takes"} its branch`;
  return use === "?"
    ? say`${counts}, so the value after ${code(fails ? ":" : "?")} is chosen`
    : undefined;
}

/** When each of these operators assigns. */
const logicalAssignments: Record<string, Phrase> = {
  "??=": say`${code("null")} or ${code("undefined")}`,
  "||=": say`falsy`,
  "&&=": say`truthy`,
};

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

/** Whether the running call will return nothing. */
function endsEmpty({ recording, index, call }: Moment): boolean {
  const end = recording.steps
    .slice(index)
    .find(({ event, stack }) => event === "return" && stack.at(-1)?.id === call?.id);
  return !!end?.effects?.every(({ kind }) => kind !== "outcome");
}

export function resultRemark(moment: Moment, result: Result & Effect): Remark | [] {
  const { operator, operands, value, use, target, builtIn } = result;
  // The compiler writes this for an enum or a namespace.
  if (/^(\w+) \|\| \(\1 = \{\}\)$/.test(result.code)) return [];
  const note = builtInNote(moment, result) ?? firstUse(moment, result);
  if (note) return { weight: weights.surprisingBuiltIn, phrase: note };
  const step = /(\+\+|--)$/.exec(result.code)?.[0];
  if (step && step === operator && use !== "statement" && moment.step.event === "return")
    return {
      weight: weights.conversion,
      phrase: say`${code(result.code)} gives the value from before the change, ${moment.value(value)}.`,
    };
  if (target) {
    if (operator === "=" && use?.startsWith("if"))
      return {
        weight: weights.surprisingBuiltIn,
        phrase: say`One ${code("=")} assigns, and does not compare. It gives ${moment.value(value)}${consequence(result)}.`,
      };
    if (target.endsWith(".prototype") && value.box) {
      const parent = moment.box(value.box)?.inherits;
      return {
        weight: weights.change,
        phrase: say`${code(target, value.box)} is now another object${parent && say`, whose own prototype is ${moment.object(parent)}`}. Only objects that are made from now on inherit from it.`,
      };
    }
    if (/^[-+*/]=$/.test(operator ?? "") && result.code.startsWith(`${target} ${operator} await `))
      return {
        weight: weights.surprisingBuiltIn,
        phrase: say`${code(`${operator}`)} read ${code(target)}${readBefore(moment, result)} before the ${code("await")}, so it overwrites any change made during the pause.`,
      };
    if (result.isAccessor) return [];
    if (result.isUnchanged && use === "statement" && moment.all("change").length === 0)
      return {
        weight: weights.unchanged,
        phrase: say`${code(target)} is assigned what it already held, ${moment.value(value)}, so nothing changes.`,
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
  if (value.type === "function" && !operator && !use && !result.code.endsWith(")")) return [];
  const isCall = !operator && result.code.endsWith(")");
  // The sentence for a return or a throw gives the same value.
  const isOutermost = result === moment.all("result").at(-1);
  const isLast = moment.step.event === "return" && isOutermost;
  if (isLast && isCall && moment.all("outcome").some((each) => each.value.text === value.text))
    return [];
  if (isOutermost && moment.step.event === "throw" && result.code.startsWith("new ")) return [];
  const why = operatorReason(moment, result);
  const isPlainText = operator === "+" && value.type === "string" && !why;
  const sides =
    operands?.length === 2 &&
    operands.every(({ box }) => !box) &&
    !isPlainText &&
    operands.map(({ text }) => text).join(` ${operator} `);
  const worked =
    sides &&
    sides.replaceAll(/[\s'"]/g, "") !== result.code.replaceAll(/[\s'"]/g, "") &&
    say`, here ${code(sides)},`;
  const negated =
    operator === "!" && moment.all("result").find((each) => `!${each.code}` === result.code)?.value;
  const fact = say`${code(truncateCode(result.code))}${worked || (negated && negated.type !== "boolean" && !negated.box && say`, here ${code(`!${negated.text}`)},`)} ${isCall ? "gives" : "is"} ${isCall && (value.maker?.call ?? value.maker?.within) ? marked("a promise", value.box) : moment.value(value)}${consequence(result)}`;
  if (
    use === "statement" &&
    result.isReturned &&
    result.code.startsWith(`${moment.call?.name}(`) &&
    endsEmpty(moment)
  )
    return {
      weight: weights.conversion,
      phrase: say`${fact}, but this line neither keeps nor returns that.`,
    };
  const runsIf = logicalAssignments[operator ?? ""];
  if (operator && runsIf) {
    const phrase = say`${fact}: ${code(operator)} runs its right side only if the left is ${runsIf}.`;
    return moment.all("change").length > 0 ? [] : { weight: weights.conversion, phrase };
  }
  const working = isOutermost ? weights.operator : weights.innerOperator;
  // A variable that holds a promise is often tested on purpose, as in a cache.
  const tested = negated || (use !== "switch" && consequence(result) && value);
  const isAsyncCall = moment
    .all("result")
    .some(
      (each) =>
        each.isReturned && each.value.type === "promise" && tested && each.value.box === tested.box,
    );
  if (isAsyncCall)
    return {
      weight: weights.surprisingBuiltIn,
      phrase: say`${fact}. With no ${code("await")}, what is tested is the promise and not its value, and a promise always counts as true.`,
    };
  if (why)
    return {
      weight: isRoutine(result)
        ? working
        : operands?.length === 1 && operator === "||"
          ? weights.discardedValue
          : value.text === "false"
            ? weights.failedTest
            : weights.conversion,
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
      : operator && !isPlainText
        ? working
        : isCall
          ? builtIn && use
            ? weights.routine
            : weights.callResult
          : weights.otherValue;
  return { weight, phrase: say`${fact}.` };
}
