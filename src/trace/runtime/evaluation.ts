// Follows a chain such as `order.items[0].describe()` by reflection, just before the engine does.
// That tells where each name and property is found, what is about to be called, and what must fail.
import type { CallStart, Obstacle } from "../effects.ts";
import type { Chain, Expression, Link, Term } from "../plan.ts";
import { note, shown } from "./effects.ts";
import { callbackOf, link, type Tracked } from "./promises.ts";
import { isObject, lookUp, proxies, prototypesOf, type Search } from "./reflection.ts";
import { actual, idOf, isAuthors, siteOf, thisOf, unset } from "./scopes.ts";
import type { Frame, Reader, Scope } from "./scopes.ts";
import { touch } from "./snapshot/entries.ts";
import { ownPrototypeOf } from "./snapshot/values.ts";
import { now, stack } from "./stack.ts";
import { bindings } from "./watchers/wrappers.ts";

/** A value that only running the program's code, or a built-in function, would give. */
export const unknown = Symbol("unknown");

/** A watched expression that has started and has yet to give its value. */
export interface Evaluation {
  expression: Expression;
  frame: Frame;
  read: Reader;
  /** The index of the link that is next, the value before it, and the object that that was read from. */
  next: number;
  value: unknown;
  receiver?: unknown;
  /** The getter or the setter that the next link will call. */
  accessor?: unknown;
  /** The call that the next link has made. */
  callee?: Frame;
  obstacle?: Obstacle;
  operands: unknown[];
  /** The promise that the latest link returned, if it called an async function. */
  returned?: Tracked;
  /** Those of the async functions that a built-in function has called back. */
  callbackPromises: Tracked[];
}

const evaluations = new WeakMap<Frame, Evaluation[]>();

/** Outermost first. */
export function evaluationsOf(frame: Frame): Evaluation[] {
  if (!evaluations.has(frame)) evaluations.set(frame, []);
  return evaluations.get(frame) as Evaluation[];
}

function valueOfRoot({ name, code }: Chain, read: Reader): unknown {
  if (!name) return unknown;
  if (name.index === undefined) return valueAt(globalThis, code);
  try {
    return read(name.index);
  } catch {
    return unset;
  }
}

function valueAt(object: unknown, key: PropertyKey | undefined): unknown {
  if (object === unknown || object === unset || object === undefined || object === null)
    return unknown;
  const found = key === undefined ? undefined : lookUp(Object(object) as object, key);
  return !found || (found.property && !("value" in found.property))
    ? unknown
    : found.property?.value;
}

function valueOf(term: Term | undefined, read: Reader): unknown {
  if (!term) return unknown;
  if ("literal" in term) return term.literal;
  if ("links" in term) {
    return term.links.reduce(
      (value, each) => valueAt(value, keyOf(each, read)),
      valueOfRoot(term, read),
    );
  }
  const [left, right] = [valueOf(term.left, read), valueOf(term.right, read)];
  return typeof left === "number" && typeof right === "number" ? left + term.sign * right : unknown;
}

function keyOf({ key }: Link, read: Reader): PropertyKey | undefined {
  // Reflection cannot reach a #private member.
  if (key && "literal" in key && `${key.literal}`.startsWith("#")) return undefined;
  const value = valueOf(key, read);
  if (value === unknown || value === unset || isObject(value)) return undefined;
  return typeof value === "symbol" ? value : String(value);
}

function ownerOf({ name }: Chain, from: Scope): Scope | undefined {
  let scope: Scope | undefined = from;
  while (scope && scope.site.id !== name?.variable?.site) scope = scope.outer;
  return scope && actual(scope);
}

/** The lookups that have had a step of their own. Once is enough for each piece of code. */
const explained = new WeakSet<object>();

function isFirst(code: object): boolean {
  return !explained.has(code) && !!explained.add(code);
}

export function begin(evaluation: Evaluation, chain: Chain, scope: Scope): void {
  const { line, isAssignment } = evaluation.expression;
  const { code, name } = chain;
  const value = (evaluation.value = valueOfRoot(chain, evaluation.read));
  const variable = name?.variable;
  const owner = variable && ownerOf(chain, scope);
  const isGlobal = name !== undefined && name.index === undefined;
  const isAssigned = isAssignment && chain.links.length === 0;
  const home = isGlobal ? now.module?.own : owner;
  const box = home && idOf(home);
  const block = (reason: Obstacle["reason"]): void => {
    evaluation.value = unknown;
    evaluation.obstacle = { kind: "obstacle", reason, code, box, declaredOn: variable?.line };
  };

  if (value === unset) return block("not ready");
  if (isGlobal && lookUp(globalThis, code)?.property === undefined) return block("undeclared");
  if (isAssigned && variable?.kind === "const") return block("constant");
  if (line && variable && value !== unknown) {
    const ownersLine = name.isOuter && owner?.frame?.state === "running" && owner.frame.line;
    const isEarly = name.isOuter
      ? !!ownersLine && ownersLine < Number(variable.line)
      : chain.start < Number(variable.start);
    const declared = { kind: variable.kind, line: variable.line, isInLoop: variable.isInLoop };
    const { isOuter } = name;
    const isSurprising = isEarly && !isAssigned && value === undefined;
    if (isOuter || isEarly)
      note(
        { kind: "name", name: code, box, value: shown(value), declared, isOuter, isEarly, line },
        isSurprising && isFirst(chain),
      );
  }
  advance(evaluation);
}

/** The code for the value before a link. */
export function codeBefore(chain: Chain, index: number): string {
  return chain.links[index - 1]?.code ?? chain.code;
}

/** Goes on to the next call, or as far as reflection can. */
function advance(evaluation: Evaluation): void {
  const { chain, operator, isAssignment, line } = evaluation.expression;
  for (; chain && evaluation.next < chain.links.length; evaluation.next++) {
    const { value, next, read } = evaluation;
    const each = chain.links[next] as Link;
    const code = codeBefore(chain, next);
    const isAbsent = value === undefined || value === null;
    const block = (reason: Obstacle["reason"], key?: PropertyKey): void => {
      const blamed = shown(value);
      evaluation.obstacle = {
        kind: "obstacle",
        reason,
        code,
        value: blamed,
        box: blamed.box,
        key: (key && String(key)) || undefined,
      };
    };
    if (value === unknown || (isAbsent && each.isOptional)) return;
    if (each.kind !== "property")
      return typeof value === "function" ? undefined : block("not callable");

    const key = keyOf(each, read);
    if (isAbsent) return block("no object", key);
    const search = key === undefined ? undefined : lookUp(Object(value) as object, key);
    if (!search || key === undefined) return void (evaluation.value = unknown);
    const { path, property } = search;
    const isTarget = isAssignment && next === chain.links.length - 1;
    const refusal =
      isTarget && (isObject(value) ? refusalOf(value, search) : !property?.set && "primitive");
    if (refusal) block(refusal, key);
    if (isObject(value)) touch(value, String(key));

    const own = path.filter(
      (object, index) => index === 0 || ownPrototypeOf(path[index - 1] as object) === object,
    );
    const found = !property
      ? "nowhere"
      : path.length === 1
        ? "own"
        : own.at(-1) === path.at(-1)
          ? "inherited"
          : "built in";
    const isData = !property || "value" in property;
    if (line && isObject(value) && found !== "built in" && !(isTarget && operator === "=")) {
      const object = shown(value);
      const ids = [object.box as number, ...own.slice(1).map(idOf)];
      const result = isData ? shown(property?.value) : undefined;
      note(
        { kind: "property", code, object, key: String(key), path: ids, found, value: result, line },
        found !== "own" && isFirst(each),
      );
    }
    evaluation.receiver = value;
    if (!isData) return void Object.assign(evaluation, { accessor: property, value: unknown });
    evaluation.value = property?.value;
  }
}

function refusalOf(object: object, { path, property }: Search): Obstacle["reason"] | undefined {
  if (property && !("value" in property)) return property.set ? undefined : "no setter";
  const isOwn = property && path.length === 1;
  if (isOwn ? property.writable : property?.writable !== false && Object.isExtensible(object))
    return undefined;
  if (Object.isFrozen(object)) return "frozen";
  return property?.writable === false ? "read-only" : "not extensible";
}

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
    return site.classSite === undefined ? undefined : { how: "super" };
  const isLiteral = !before && !chain.name && chain.start === site.start;
  const isCallee = isLiteral || starts(value, frame);
  if (each.kind === "new") {
    const isInherited = site.classSite !== undefined && siteOf(value)?.id !== site.classSite;
    return isCallee ? { how: isInherited ? "inherited constructor" : "new" } : undefined;
  }
  if (starts(boundTarget(value), frame)) return { how: "bind", by: codeBefore(chain, next) };
  if (before?.kind !== "property")
    return isCallee ? { how: "plain", by: codeBefore(chain, next) } : undefined;
  if (isCallee) return { how: "dot", by: codeBefore(chain, next - 1) };
  const key = keyOf(before, read);
  if ((key !== "call" && key !== "apply") || isAuthors(value)) return undefined;
  if (starts(boundTarget(receiver), frame)) return { how: "bind", by: codeBefore(chain, next - 1) };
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
    const isBuiltIn = index > evaluation.next || !isAuthors(value);
    if (isGiven && isBuiltIn) return { how: "callback", by: key ?? codeBefore(chain, index) };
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
  if (!evaluation || !chain || evaluation.callee) return {};
  const found = directCall(evaluation, chain, frame) ?? indirectCall(evaluation, chain, frame);
  if (!found) return {};
  if (found.how === "callback") {
    if (frame.promise) evaluation.callbackPromises.push(frame.promise);
    return found;
  }
  evaluation.callee = frame;
  const { next, expression } = evaluation;
  const isDropped = expression.use === "statement" && next === chain.links.length - 1;
  return { ...found, callee: codeBefore(chain, next), isDropped };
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
