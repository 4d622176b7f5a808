// The scopes that the scripts have reported, and which function was made in which.
import { signature, type Site, type Stop, type Variable } from "../plan.ts";
import type { Call, Lane } from "../model.ts";
import { markedSource } from "./disguise.ts";
import { attempt, isObject, nameOf, ownValue, proxies } from "./reflection.ts";
import { session } from "./session.ts";
import { bindings } from "./watchers/wrappers.ts";

export type Reader = (index: number) => unknown;

export interface Scope {
  site: Site;
  outer?: Scope;
  read: Reader;
  /** The call, or the module, whose code made it. */
  frame?: Frame;
  /** What a call's scope is called. */
  name?: string;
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
  /** What a generator has been asked and has yet to act on, as in "next(5)". */
  requests?: string[];
  /** How it is ending. */
  result?: { verb: "return" | "throw"; value: unknown; line?: number };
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

export const homes = new WeakMap<object, Scope>();
/** By the `prototype` of the function that makes them. */
export const generatorSites = new WeakMap<object, Site>();

/** Where a function or class was written, if it was in one of the scripts. */
export function siteOf(closure: unknown): Site | undefined {
  if (typeof closure !== "function" || proxies.has(closure)) return undefined;
  const source = markedSource(closure);
  const at = source.lastIndexOf(signature);
  return at < 0 ? undefined : session.plan.sites[parseInt(source.slice(at + signature.length))];
}

export function isAuthors(maker: unknown): boolean {
  const target = isObject(maker) && bindings.get(maker)?.target;
  return target ? isAuthors(target) : siteOf(maker) !== undefined;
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

export function titleOf({ label = "" }: Site, name?: string): string {
  return name || (label.includes("=>") ? label.replace(/ => .*/, " => …") : `function ${label}`);
}

export function callName({ site, outer }: Scope): string {
  return site.kind === "module"
    ? "module"
    : titleOf(site, nameOf(outer?.made?.get(site)) || site.name);
}

const calls = new WeakMap<object, Scope>();

/** Functions made in defaults each report the call's scope. The first to be seen stands for all. */
export function actual(scope: Scope): Scope {
  const key = scope.key && attempt(scope.key);
  if (!isObject(key)) return scope;
  if (!calls.has(key)) calls.set(key, scope);
  return calls.get(key) as Scope;
}

const ids = new WeakMap<object, number>();
let count = 0;

/** Numbers objects and scopes in the order in which they are first seen. */
export function idOf(identity: object): number {
  if (!ids.has(identity)) ids.set(identity, ++count);
  return ids.get(identity) as number;
}
