// Follows a chain such as `order.items[0].describe()` by reflection, just before the engine does.
// That tells where each name and property is found, what is about to be called, and what must fail.
import type { Obstacle } from "../../effects.ts";
import type { Chain, Expression, Link } from "../../plan.ts";
import { note, shown } from "../effects.ts";
import { unknown, valueOfRoot, keyOf } from "./values.ts";
import type { Tracked } from "../event-loop/promises.ts";
import { isObject, lookUp, type Search } from "../reflection.ts";
import { actual, idOf, isReplaced, unset, type Frame, type Reader, type Scope } from "../scopes.ts";
import { touch } from "../snapshot/entries.ts";
import { ownPrototypeOf } from "../snapshot/values.ts";
import { now } from "../stack.ts";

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

function ownerOf({ name }: Chain, from: Scope): Scope | undefined {
  let scope: Scope | undefined = from;
  while (scope && scope.site.id !== name?.variable?.site) scope = scope.outer;
  return scope && actual(scope);
}

/** The lookups that have had a step of their own. Once is enough for each piece of code. */
const explained = new WeakSet<object>();

/** Returns whether this is the first time. */
function markExplained(code: object): boolean {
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
  if (isAssigned && variable?.isOwnName) return block("own name");
  if (line && variable && value !== unknown) {
    const ownersLine = name.isOuter && owner?.frame?.state === "running" && owner.frame.line;
    const isEarly = name.isOuter
      ? !!ownersLine && ownersLine < Number(variable.line)
      : chain.start < Number(variable.start);
    const { isOuter } = name;
    const isPastBlock = !isOuter && !isAssigned && chain.start > Number(variable.blockEnd);
    const hasLeaked = isPastBlock && (value === undefined || markExplained(variable));
    const isSurprising = (isEarly && !isAssigned && value === undefined) || hasLeaked;
    const kind = isReplaced(variable, value) ? undefined : variable.kind;
    const { isInLoop, isRepeated } = variable;
    const declared = { kind, line: variable.line, isInLoop, isRepeated };
    const where = { box, declared, isOuter, isEarly, hasLeaked };
    if (isOuter || isEarly || hasLeaked)
      note(
        { kind: "name", name: code, value: shown(value), ...where, line },
        isSurprising && markExplained(chain),
      );
  }
  advance(evaluation);
}

/** The code for the value before a link. */
export function codeBefore(chain: Chain, index: number): string {
  return chain.links[index - 1]?.code ?? chain.code;
}

/** Goes on to the next call, or as far as reflection can. */
export function advance(evaluation: Evaluation): void {
  const { chain, operator, isAssignment, line } = evaluation.expression;
  for (; chain && evaluation.next < chain.links.length; evaluation.next++) {
    const { value, next, read } = evaluation;
    const each = chain.links[next] as Link;
    const code = codeBefore(chain, next);
    const isAbsent = value === undefined || value === null;
    const block = (reason: Obstacle["reason"], key?: PropertyKey): void => {
      const culprit = shown(value);
      evaluation.obstacle = {
        kind: "obstacle",
        reason,
        code,
        value: culprit,
        box: culprit.box,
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
      isTarget && (isObject(value) ? whyWriteFails(value, search) : !property?.set && "primitive");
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
    const isLostConstructor = property?.value === Object && key === "constructor" && own.length > 1;
    const lacksGetter = (!isTarget && !!property?.set && !property.get) || undefined;
    const isData = !property || "value" in property;
    if (
      line &&
      (isObject(value) || !property) &&
      (found !== "built in" || isLostConstructor) &&
      !(isTarget && operator === "=")
    ) {
      const object = shown(value);
      const ids = object.box ? [object.box, ...own.slice(1).map(idOf)] : [];
      const result = isData ? shown(property?.value) : undefined;
      note(
        {
          kind: "property",
          code,
          object,
          key: String(key),
          path: ids,
          found,
          value: result,
          lacksGetter,
          line,
        },
        found !== "own" && markExplained(each),
      );
    }
    evaluation.receiver = value;
    if (!isData) return void Object.assign(evaluation, { accessor: property, value: unknown });
    evaluation.value = property?.value;
  }
}

function whyWriteFails(object: object, { path, property }: Search): Obstacle["reason"] | undefined {
  if (property && !("value" in property)) return property.set ? undefined : "no setter";
  const isOwn = property && path.length === 1;
  if (isOwn ? property.writable : property?.writable !== false && Object.isExtensible(object))
    return undefined;
  if (Object.isFrozen(object)) return "frozen";
  return property?.writable === false ? "read-only" : "not extensible";
}
