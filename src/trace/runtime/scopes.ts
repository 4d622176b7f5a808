// The scopes that the scripts have reported, and which function was made in which.
import { signature, type Site, type Stop, type Variable } from "../plan.ts";
import type { Call, Lane } from "../model.ts";
import { resolvers, type Job, type Tracked } from "./event-loop/promises.ts";
import { markedSource } from "./disguise.ts";
import { attempt, isObject, nameOf, ownValue, proxies } from "./reflection.ts";
import { session } from "./session.ts";
import { bindings } from "./watchers/wrappers.ts";

export type Reader = (index: number) => unknown;

/** A script has no scope to give once the recording is over. */
export type Given = Scope | false | undefined;

export interface Scope {
  site: Site;
  outer?: Scope;
  read: Reader;
  /** The call, or the module, whose code made it. */
  frame?: Frame;
  /** What a call's scope is called. */
  name?: string;
  /** For a call's scope. See `Box`. */
  nth?: number;
  calledAs?: string;
  /** The latest function that each site has made here. */
  made?: Map<Site, object>;
  /** If it was made among parameters, before its call was known: what stands for that call. */
  key?: () => unknown;
}

/** A call, or a module. */
export interface Frame {
  id: number;
  own: Scope;
  /** The innermost scope, and the line, at the latest stop. */
  scope: Scope;
  line?: number;
  stop?: Stop;
  state: "new" | "running" | "yield" | "await" | "done";
  lane?: Lane;
  generator?: object;
  /** Its latest `yield*`. A call in the operand has a stop of its own, which comes later. */
  delegation?: Stop;
  /** What a generator has been asked and has yet to act on, as in "next(5)". */
  requests?: string[];
  /** What calls in its current statement have returned, and how deep in that each is needed. */
  held?: { name: string; value: unknown; depth: number }[];
  /** Those of the operator that it is working out. */
  operands?: unknown[];
  /** An async function's promise, and what its latest `await` put on another or in the queue. */
  promise?: Tracked;
  job?: Job;
  /** How it is ending. */
  result?: { verb: "return" | "throw"; value: unknown; line?: number; isDelayed?: boolean };
  /** It will wait here as soon as a resource's clean-up gives it a promise. */
  disposal?: Stop;
  /** Steps share this for as long as it holds, which keeps a deep recursion small. */
  call?: Call;
}

/** The value of a variable whose declaration has not run. */
export const unset = Symbol("unset");

export function valueIn({ site, read }: Scope, variable: Variable): unknown {
  try {
    return read(site.variables.indexOf(variable));
  } catch {
    return unset;
  }
}

/** The `this` of a call's scope, if its function uses that. */
export function thisOf(scope: Scope): unknown {
  const [first] = scope.site.variables;
  return first?.name === "this" ? valueIn(scope, first) : undefined;
}

export const homes = new WeakMap<object, Scope>();
/** By the `prototype` of the function that makes them. */
export const generatorSites = new WeakMap<object, Site>();

const sites = new WeakMap<object, Site | undefined>();

/** Whether a function declaration's variable has been given some other value. */
export function isReplaced({ kind, line }: Variable, value: unknown): boolean {
  return kind === "function" && siteOf(value)?.line !== line;
}

/** Where a function or class was written, if it was in one of the scripts. */
export function siteOf(closure: unknown): Site | undefined {
  if (typeof closure !== "function" || proxies.has(closure)) return undefined;
  if (sites.has(closure)) return sites.get(closure);
  const source = markedSource(closure);
  const at = source.lastIndexOf(signature);
  const site =
    at < 0 ? undefined : session.plan.sites[parseInt(source.slice(at + signature.length))];
  sites.set(closure, site);
  return site;
}

export function isUserFunction(maker: unknown): boolean {
  const target = isObject(maker) && bindings.get(maker)?.target;
  return target ? isUserFunction(target) : siteOf(maker) !== undefined;
}

export function noteFunction(closure: unknown, scope: Scope): void {
  const site = isObject(closure) && !homes.has(closure) && siteOf(closure);
  if (!site) return;
  homes.set(closure, scope);
  (scope.made ??= new Map()).set(site, closure);
  const prototype = site.isGenerator && ownValue(closure, "prototype");
  if (isObject(prototype)) generatorSites.set(prototype, site);
}

/** Notes the methods and accessors of a new object, class or prototype. */
export function noteMembers(object: object, scope: Scope): void {
  for (const key of Reflect.ownKeys(object)) {
    const { value, get, set } = Reflect.getOwnPropertyDescriptor(object, key) ?? {};
    for (const each of [value, get, set]) noteFunction(each, scope);
  }
}

export function withLine(text: string, line: number | undefined): string {
  return line ? `${text}, line ${line}` : text;
}

/** What to call a function that has no name. */
export function nickname({ label = "", givenTo, isArrow, line }: Site): string {
  if (givenTo) return withLine(`${givenTo} callback`, line);
  return isArrow ? label.replace(/ => .*/, " => …") : `function ${label}`;
}

/** What a function is called in a queue. One without a name is told apart by its line. */
export function functionName(closure: unknown): string {
  const site = siteOf(closure);
  if (nameOf(closure) || !site) return resolvers.get(closure as object)?.name ?? nameOf(closure);
  return site.givenTo ? nickname(site) : withLine(nickname(site), site.line);
}

export function callName({ site, outer }: Scope): string {
  if (site.kind === "module") return session.plan.isClassic ? "global" : "module";
  return nameOf(outer?.made?.get(site)) || site.name || nickname(site);
}

const calls = new WeakMap<object, Scope>();

/** Functions made in defaults each report the call's scope. The first to be seen stands for all. */
export function actual(scope: Scope): Scope {
  const key = scope.key && attempt(scope.key);
  if (!isObject(key)) return scope;
  if (!calls.has(key)) calls.set(key, scope);
  return calls.get(key) as Scope;
}

let frames = 0;

/** A call that has had a frame for its defaults keeps that frame's id. */
export function frameFor(reported: Scope): Frame {
  const own = actual(reported);
  const frame: Frame = { id: own.frame?.id ?? ++frames, own, scope: own, state: "new" };
  Object.assign(own, { read: reported.read, frame, name: callName(own) });
  return frame;
}

const ids = new WeakMap<object, number>();
let count = 0;

/** Numbers objects and scopes in the order in which they are first seen. */
export function idOf(identity: object): number {
  if (!ids.has(identity)) ids.set(identity, ++count);
  return ids.get(identity) as number;
}
