// What the scripts call as a watched expression starts and ends.
import type { Expression } from "../../plan.ts";
import { note, pending, shown } from "../effects.ts";
import { begin, codeBefore, evaluationsOf, type Evaluation } from "../evaluation/evaluation.ts";
import { unknown } from "../evaluation/values.ts";
import { link } from "../event-loop/promises.ts";
import { classOf, isObject, nameOf, ownValue } from "../reflection.ts";
import { isUserFunction, type Given, type Reader } from "../scopes.ts";
import { guarded, session, switches } from "../session.ts";
import { wake } from "../stack.ts";
import { inFrame } from "./calls.ts";

/** As in "Array.sort", if the chain ends with the call of a built-in method. */
function builtInOf({
  expression: { chain },
  next,
  value,
  receiver,
}: Evaluation): string | undefined {
  const key = chain?.links.length === 2 && chain.code.startsWith("[") && chain.links[0]?.key;
  if (key && "literal" in key) return `Array.${key.literal}`;
  const isLast = chain?.links[next]?.kind === "call" && next === chain.links.length - 1;
  if (!isLast || typeof value !== "function" || isUserFunction(value)) return undefined;
  if (chain.links[next - 1]?.kind !== "property") return nameOf(value);
  const isStatic = typeof receiver === "function" && !isUserFunction(receiver);
  return `${nameOf(isStatic ? receiver : classOf(Object(receiver) as object))}.${nameOf(value)}`;
}

/** An async function cannot see its own promise, so that is recognised as its caller gets it. */
function linkPromises(evaluation: Evaluation, value: unknown, hasEnded: boolean): void {
  const { returned, callbackPromises, expression } = evaluation;
  if (returned && hasEnded) link(value, returned);
  const method = expression.chain?.links.at(-2)?.key;
  const maps =
    method && "literal" in method && (method.literal === "map" || method.literal === "from");
  if (!maps || !isObject(value) || ownValue(value, "length") !== callbackPromises.length) return;
  for (const [index, each] of callbackPromises.entries()) link(ownValue(value, index), each);
}

function finish(evaluation: Evaluation, value: unknown): void {
  const { frame, expression, next, operands, obstacle } = evaluation;
  const { chain, code, line, operator, use } = expression;
  const open = evaluationsOf(frame);
  const depth = open.lastIndexOf(evaluation);
  if (depth >= 0) open.length = depth;
  frame.operands = open.at(-1)?.operands;
  const hasEnded = next === chain?.links.length;
  linkPromises(evaluation, value, hasEnded);

  frame.held = frame.held?.filter((each) => each.depth <= depth);
  if (!line) return;
  const isCall = chain?.links.at(-1)?.kind === "call";
  if (isCall && hasEnded && !use) (frame.held ??= []).push({ name: code, value, depth });
  const target =
    expression.isAssignment && chain ? codeBefore(chain, chain.links.length) : undefined;
  // Sloppy code goes on as if the assignment had worked. To a name, it makes a global variable.
  const isIgnored = target && obstacle && obstacle.reason !== "undeclared";
  if (isIgnored || (obstacle && operator === "typeof")) note({ ...obstacle, line }, true);
  pending.hasActed ||= isCall || !!target;
  // To negate a number is no conversion.
  if (operator?.startsWith("unary") && typeof operands[0] === "number") return;
  const builtIn = builtInOf(evaluation);
  const needed = /^(\|\||&&|\?\?|unary .)$/.test(operator ?? "") ? 1 : 2;
  const sides = operands.length === needed ? operands.map(shown) : undefined;
  note({
    kind: "result",
    code,
    operator,
    use,
    value: shown(value),
    operands: sides,
    target,
    builtIn,
    isReturned: (isCall && hasEnded) || undefined,
    isUnchanged: (operator === "=" && hasEnded && Object.is(evaluation.value, value)) || undefined,
    isAccessor: (!!target && !!evaluation.accessor) || undefined,
    line,
  });
}

export const expressionHooks = {
  before(given: Given, index: number, read: Reader): Evaluation | undefined {
    return inFrame(given, (frame, scope) => {
      wake(frame);
      const expression = session.plan.expressions[index] as Expression;
      const evaluation: Evaluation = {
        expression,
        frame,
        read,
        next: 0,
        value: unknown,
        operands: [],
        callbackPromises: [],
      };
      evaluationsOf(frame).push(evaluation);
      frame.operands = evaluation.operands;
      if (expression.chain) begin(evaluation, expression.chain, scope);
      return evaluation;
    });
  },
  operand(scope: Given, value: unknown): unknown {
    // This is called too often to be guarded, so it uses no method that the program could replace.
    const operands = switches.on && scope && scope.frame?.operands;
    if (operands) operands[operands.length] = value;
    return value;
  },
  after(evaluation: Evaluation | false | undefined, value: unknown): unknown {
    if (evaluation) guarded(() => finish(evaluation, value));
    return value;
  },
};
