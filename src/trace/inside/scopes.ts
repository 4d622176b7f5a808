// Turns V8's lists of scopes into the scopes that the book speaks of, each with its identity.
import type { Runtime } from "node:inspector";
import { beforeTurns, hook, type Site } from "../plan.ts";
import { propertiesOf, secretsOf, unset, variablesOf } from "./inspector.ts";
import { plan, type Position } from "./scripts.ts";

export interface Scope {
  /** The marker; or the generator, whose body has not yet run far enough to make one. */
  identity: object;
  site: Site;
  variables: Map<string, unknown>;
  /** Seen from its own call, which has every variable. A closure has only those that V8 kept. */
  isWhole?: boolean;
}

export function listed(scopes: Runtime.RemoteObject | undefined): Map<string, unknown>[] {
  const all = scopes ? propertiesOf(scopes).own.flatMap(({ value }) => value ?? []) : [];
  return all.filter((each) => each.objectId && each.description !== "Global").map(variablesOf);
}

export function keptBy(closure: object): Scope[] {
  return identify(listed(secretsOf(closure).internal.get("[[Scopes]]")));
}

function markedScope(variables: Map<string, unknown>): Scope | undefined {
  // A loop's head has a scope too, of which the first turn's is a copy. One box is enough.
  if (variables.get(beforeTurns) === 1) return undefined;
  for (const [name, identity] of variables) {
    const site = name.startsWith(hook) && plan.sites[Number(name.slice(hook.length) || NaN)];
    if (site && typeof identity === "function") return { identity, site, variables };
  }
  return undefined;
}

/** Innermost first. `onStray` hears of each variable that belongs to no scope with a marker. */
export function identify(chain: Map<string, unknown>[], onStray?: (name: string) => void): Scope[] {
  const marked = chain.map(markedScope);
  const scopes: Scope[] = [];
  for (const [index, variables] of chain.entries()) {
    const [inner, scope, outer] = [marked[index - 1], marked[index], marked[index + 1]];
    if (!scope) {
      // V8 gives parameters, loop variables and the cases of a `switch` scopes of their own.
      for (const [name, value] of variables) {
        const owner = [inner, outer?.site.kind === "outer" ? outer : undefined].find((each) =>
          each?.site.variables.some((variable) => variable.name === name),
        );
        if (!owner) onStray?.(name);
        else if (!owner.variables.has(name)) owner.variables.set(name, value);
      }
    } else if (inner?.site.kind === "body" && !sharesName(inner.site, scope.site)) {
      const site = { ...scope.site, variables: [...scope.site.variables, ...inner.site.variables] };
      scopes.splice(-1, 1, {
        ...scope,
        site,
        variables: new Map([...variables, ...inner.variables]),
      });
    } else if (inner?.site !== scope.site) {
      // The other case is the scope of a loop's head, which V8 puts around each turn's copy.
      scopes.push(scope);
    }
  }
  return scopes.map(declaredOnly);
}

/** The parameters of a call whose body has not begun, and so has no marker. */
export function givenTo(site: Site, chain: Map<string, unknown>[]): Map<string, unknown> {
  const own = chain.slice(0, chain.findIndex(markedScope)).flatMap((each) => [...each]);
  const values = new Map(own.filter(([, value]) => value !== unset));
  const given = site.variables.filter(({ name, ready }) => !ready && values.has(name));
  return new Map(given.map(({ name }) => [name, values.get(name)]));
}

function sharesName(a: Site, b: Site): boolean {
  return a.variables.some(({ name }) => b.variables.some((other) => other.name === name));
}

/** In the order of the source, and without what V8, the compiler or the marking has added. */
function declaredOnly(scope: Scope): Scope {
  const names = scope.site.variables.map(({ name }) => name);
  const present = names.filter((name) => scope.variables.has(name));
  const variables = new Map(present.map((name) => [name, scope.variables.get(name)]));
  const self = scope.site.self === "kept" ? thisOf(scope) : [];
  return { ...scope, variables: new Map([...self, ...variables]) };
}

/** V8 leaves `this` out of its lists, so the marker returns it. */
function thisOf({ identity }: Scope): [string, unknown][] {
  try {
    return typeof identity === "function" ? [["this", identity()[1]]] : [];
  } catch {
    // A constructor has none until it has called super().
    return [["this", unset]];
  }
}

/** The scopes of a call that has got as far as `position`, followed by those that it keeps. */
export function ofCall(scopes: Scope[], { offset }: Position): Scope[] {
  const last = scopes.findIndex(({ site }) => site.kind === "call" || site.kind === "module");
  return scopes.map((scope, index) => {
    if (index > last || scope.site.kind === "module") return scope;
    const variables = new Map([...(scope.site.self ? thisOf(scope) : []), ...scope.variables]);
    // Until its declaration has run, a variable's register holds undefined or an earlier turn's value.
    for (const { name, ready = 0 } of scope.site.variables) {
      if (offset < ready) variables.set(name, unset);
    }
    return { ...scope, variables, isWhole: true };
  });
}
