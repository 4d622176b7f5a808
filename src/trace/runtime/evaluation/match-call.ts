// Matches a call that is starting or ending with the expression that made it.
import type { CallStart } from "../../effects.ts";
import type { Chain } from "../../plan.ts";
import { evaluationsOf, codeBefore, advance, type Evaluation } from "./evaluation.ts";
import { callbackOf, link } from "../event-loop/promises.ts";
import { isObject, proxies, prototypesOf } from "../reflection.ts";
import { isUserFunction, siteOf, thisOf, type Frame } from "../scopes.ts";
import { session } from "../session.ts";
import { now, stack } from "../stack.ts";
import { bindings } from "../watchers/wrappers.ts";
import { unknown, valueAt, valueOf, keyOf } from "./values.ts";

/** Whether calling this function or class is what starts the frame. */
function starts(callee: unknown, { own: { site } }: Frame): boolean {
  if (typeof callee !== "function" || proxies.has(callee)) return false;
  if (site.classSite === undefined) return siteOf(callee) === site;
  return [callee, ...prototypesOf(callee)].some((each) => siteOf(each)?.id === site.classSite);
}

function boundTarget(callee: unknown): unknown {
  const binding = isObject(callee) && bindings.get(callee);
  return binding ? (boundTarget(binding.target) ?? binding.target) : undefined;
}

/** How the link that is next has called a frame, if it has. */
function directCall(
  evaluation: Evaluation,
  chain: Chain,
  frame: Frame,
): Omit<CallStart, "kind"> | undefined {
  const { next, value, receiver, read } = evaluation;
  const { site } = frame.own;
  const [before, each] = [chain.links[next - 1], chain.links[next]];
  if (!each) return undefined;
  if (each.kind === "property") {
    const { get, set } = (evaluation.accessor ?? {}) as PropertyDescriptor;
    const how = starts(get, frame) ? "getter" : starts(set, frame) ? "setter" : undefined;
    return how && { how, by: codeBefore(chain, next) };
  }
  if (each.followsStop && evaluation.frame.stop?.callEnd !== each.end) return undefined;
  if (!before && chain.code === "super")
    return site.classSite === undefined
      ? undefined
      : {
          how: "super",
          laterFields: session.plan.sites[evaluation.frame.own.site.classSite ?? -1]?.fields,
        };
  const isLiteral = !before && !chain.name && chain.start === site.start;
  const isCallee = isLiteral || starts(value, frame);
  if (each.kind === "new") {
    const isInherited = site.classSite !== undefined && siteOf(value)?.id !== site.classSite;
    if (starts(boundTarget(value), frame)) return { how: "new", rebinder: "new" };
    if (!isCallee) return undefined;
    return isInherited
      ? { how: "inherited constructor", laterFields: siteOf(value)?.fields }
      : { how: "new" };
  }
  if (starts(boundTarget(value), frame)) {
    const isBoundTwice = boundTarget(bindings.get(value as object)?.target) !== undefined;
    return {
      how: "bind",
      by: codeBefore(chain, next),
      rebinder: isBoundTwice ? "bind" : undefined,
    };
  }
  if (before?.kind !== "property")
    return isCallee ? { how: "plain", by: codeBefore(chain, next) } : undefined;
  if (isCallee) return { how: "dot", by: codeBefore(chain, next - 1) };
  const key = keyOf(before, read);
  if ((key !== "call" && key !== "apply") || isUserFunction(value)) return undefined;
  if (starts(boundTarget(receiver), frame))
    return { how: "bind", by: codeBefore(chain, next - 1), rebinder: key };
  return starts(receiver, frame) ? { how: key } : undefined;
}

/** For a chain that reflection lost track of: a call that is ahead, and that fits the frame. */
function indirectCall(
  evaluation: Evaluation,
  chain: Chain,
  frame: Frame,
): Omit<CallStart, "kind"> | undefined {
  const { read, value } = evaluation;
  const { site } = frame.own;
  const atStop = chain.links.findIndex(({ end }) => end === evaluation.frame.stop?.callEnd);
  for (const [index, each] of chain.links.entries()) {
    const before = chain.links[index - 1];
    if (
      each.kind === "property" ||
      index < evaluation.next ||
      (each.followsStop && index !== atStop)
    )
      continue;
    const key = before?.key && "literal" in before.key ? `${before.key.literal}` : undefined;
    const isGiven = each.given?.some((given) =>
      given.name ? starts(valueOf(given, read), frame) : given.start === site.start,
    );
    const isBuiltIn = index > evaluation.next || !isUserFunction(value);
    if (isGiven && isBuiltIn)
      return {
        how: "callback",
        by: key ?? codeBefore(chain, index),
        argumentCount: each.argumentCount,
      };
    const isMethod =
      key?.startsWith("#") || (chain.code === "super" && index === 1)
        ? site.name === key
        : starts(valueAt(thisOf(frame.own), key), frame);
    if (key && isMethod && (index > evaluation.next || value === unknown)) {
      const by = codeBefore(chain, index - 1);
      evaluation.next = index;
      return by === "super" ? { how: "super" } : { how: "dot", by };
    }
  }
  return undefined;
}

/** Works out how the frame that is about to be pushed has been called. */
export function matchCall(frame: Frame): Omit<CallStart, "kind"> {
  const caller = stack.at(-1);
  if (!caller) {
    const [callback, by] = now.job
      ? [callbackOf(now.job), now.job.method]
      : [now.timer?.callback, "timer"];
    return starts(boundTarget(callback), frame)
      ? { how: "bind" }
      : starts(callback, frame)
        ? { how: "callback", by }
        : {};
  }
  const evaluation = evaluationsOf(caller).at(-1);
  const chain = evaluation?.expression.chain;
  // With both of its operands ready, it is the operator itself that makes the call.
  if (
    !chain &&
    evaluation?.operands.length === 2 &&
    /(valueOf|toString|toPrimitive\])$/.test(frame.own.name ?? "")
  )
    return { how: "conversion", by: evaluation.expression.operator };
  if (!evaluation || !chain || evaluation.callee) return {};
  const found = directCall(evaluation, chain, frame) ?? indirectCall(evaluation, chain, frame);
  if (!found) return {};
  if (found.how === "callback") {
    if (frame.promise) evaluation.callbackPromises.push(frame.promise);
    return found;
  }
  evaluation.callee = frame;
  const { next, expression } = evaluation;
  const isDirect = found.how === "plain" || found.how === "dot" || found.how === "new";
  const argumentCount = isDirect ? chain.links[next]?.argumentCount : undefined;
  const isDropped = expression.use === "statement" && next === chain.links.length - 1;
  return { ...found, callee: codeBefore(chain, next), isDropped, argumentCount };
}

/** A frame has given control back. If a chain called it, that goes on from what it gave. */
export function resumeChain(frame: Frame): void {
  const caller = stack.at(-1);
  const evaluation = caller && evaluationsOf(caller).at(-1);
  if (evaluation?.callee !== frame) return;
  const { result, promise, own } = frame;
  const isPlain = !promise && evaluation.expression.chain?.links[evaluation.next]?.kind !== "new";
  const isAssignment = evaluation.accessor && evaluation.expression.isAssignment;
  evaluation.callee = undefined;
  evaluation.returned = promise;
  if (isAssignment || (result?.verb === "throw" && !promise)) return;
  evaluation.value = isPlain && own.site.classSite === undefined ? result?.value : unknown;
  evaluation.accessor = undefined;
  evaluation.next++;
  advance(evaluation);
}

/** In `work().then(…)`, the first sight of an async function's promise is as the `this` of `then`. */
export function linkLatestCall(promise: unknown): void {
  const frame = stack.at(-1);
  const evaluation = frame && evaluationsOf(frame).at(-1);
  const each = evaluation?.expression.chain?.links[evaluation.next];
  const key = evaluation && each && keyOf(each, evaluation.read);
  const isNext = key === "then" || key === "catch" || key === "finally";
  if (isNext && evaluation?.returned) link(promise, evaluation.returned);
}
