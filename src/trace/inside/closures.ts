// The two kinds of object that keep a scope: functions and generators.
import type { Box, Refusal } from "../model.ts";
import { limited, type Entry } from "./entries.ts";
import { moduleScope, ownScope } from "./held.ts";
import { idOf, noteMarker, scopeIdOf, standInFor } from "./identities.ts";
import { stateOf, valueOf, type Properties } from "./inspector.ts";
import { givenTo, identify, listed, ofCall, type Scope } from "./scopes.ts";
import { entry, functionAt, positionOf, waitAt } from "./scripts.ts";
import { fieldsOf, internals, isAuthors, nameOf, type Contents } from "./values.ts";

export type Keeper = Contents & Pick<Box, "at" | "keeps"> & { scopes?: Scope[]; callName?: string };

/** Ends the recording, though not the run. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.reason);
    this.refusal = refusal;
  }
}

export function functionContents(closure: object, secrets: Properties): Keeper {
  const name = nameOf(closure);
  const bound = internals(secrets, { calls: "TargetFunction", this: "BoundThis" });
  if (bound.length > 0 && isAuthors(closure)) {
    const given = internals(secrets, { given: "BoundArgs" })[0]?.[1] as unknown[];
    const entries = [...bound, ...given.map((value, index): Entry => [`${index}`, value])];
    return { kind: "function", title: "bound function", ...limited(entries) };
  }
  const position = positionOf(secrets.internal.get("[[FunctionLocation]]")?.value);
  if (!position?.line) return { kind: "function", title: `${name || "function "}(…)`, entries: [] };

  const source = Function.prototype.toString.call(closure);
  const scopes = identify(listed(secrets.internal.get("[[Scopes]]")), (variable) => {
    const isUsed = source.split(/[^\p{ID_Continue}$]/u).includes(variable);
    if (!isUsed || position.script.ownNames.includes(variable)) return;
    throw new Refused({
      reason: `A function made in a default value uses "${variable}", and the diagram cannot tell which call or turn that belongs to. Make the function in the body instead.`,
      line: position.url === entry ? position.line : undefined,
    });
  });
  const { label = "()", sharesModule } = functionAt(position) ?? {};
  const module = sharesModule && position.url === entry ? moduleScope() : undefined;
  const isClass = /^class\b/.test(source);
  const title = isClass
    ? `class ${name}`
    : label.includes("=>")
      ? label
      : (name || "function ") + label;
  const keeps = module && idOf(module.identity);
  return { kind: "function", title, scopes, keeps, ...limited(fieldsOf(closure, secrets)) };
}

export function generatorContents(generator: object, { internal }: Properties): Keeper {
  const box = { kind: "generator" as const, title: "generator", entries: [] };
  const state = stateOf(generator);
  if (state === "closed") return { ...box, state: "finished" };
  if (state === "running") return { ...box, state, keeps: scopeIdOf(generator) };

  const position = positionOf(internal.get("[[GeneratorLocation]]")?.value);
  const site = position && functionAt(position);
  if (!position || !site) return { ...box, state: "paused" };
  const maker = internal.get("[[GeneratorFunction]]");
  const callName = nameOf(maker && valueOf(maker));
  const chain = listed(internal.get("[[Scopes]]"));
  const scopes = identify(chain);
  const own = ownScope({ scopes });
  if (own?.site === site) {
    noteMarker(generator, own.identity);
    return { ...box, ...waitAt("paused", position), callName, scopes: ofCall(scopes, position) };
  }
  const given = givenTo(site, chain);
  const first = { identity: standInFor(generator), site, variables: given, isWhole: true };
  return { ...box, state: "not started", callName, scopes: [first, ...scopes] };
}
