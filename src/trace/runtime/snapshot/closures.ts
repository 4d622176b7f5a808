// The two kinds of object that keep a scope: functions and generators.
import type { Box } from "../../model.ts";
import type { Entry } from "./entries.ts";
import { finished, firstScopeOf, frames, siteOfGenerator } from "../watchers/generator-frames.ts";
import { assignedPrototypes, isObject, nameOf, ownValue, proxies } from "../reflection.ts";
import { homes, idOf, isUserFunction, nickname, siteOf, type Frame } from "../scopes.ts";
import { now } from "../stack.ts";
import { fieldsOf } from "./fields.ts";
import { lockOf, ownPrototypeOf, type Contents } from "./values.ts";
import { firstViewsOf, viewsOf, type View } from "./views.ts";
import { resolvers } from "../event-loop/promises.ts";
import { settling } from "./waiting.ts";
import { bindings } from "../watchers/wrappers.ts";

export type Keeper = Contents &
  Pick<Box, "at" | "keeps" | "uses" | "givenTo" | "line"> & { views?: View[] };

export function functionContents(closure: object): Keeper {
  const name = nameOf(closure);
  const binding = bindings.get(closure);
  if (binding && isUserFunction(closure)) {
    const [self, ...given] = binding.given;
    const values = given.map((value, index) => ({ name: `${index}`, value }));
    const entries = [
      { name: "calls", value: binding.target },
      { name: "this", value: self },
      ...values,
    ];
    return { kind: "function", title: "bound function", entries };
  }
  const resolver = resolvers.get(closure);
  if (resolver) return { kind: "function", title: resolver.name, entries: settling(resolver) };
  const site = siteOf(closure);
  if (!site || site.isHidden)
    return { kind: "function", title: `${name || "function "}(…)`, entries: [] };

  const { label = "()", sharesModule, isStepped, isArrow, givenTo, uses } = site;
  const asFunction = isArrow ? label : (name || "function ") + label;
  return {
    kind: "function",
    title: site.kind === "class" ? `class ${name}` : asFunction,
    views: viewsOf(homes.get(closure)),
    keeps: sharesModule && isStepped && now.module ? idOf(now.module.own) : undefined,
    prototype: ownPrototypeOf(closure),
    origin: givenTo && !name ? nickname(site) : undefined,
    state: lockOf(closure),
    uses,
    givenTo: name ? undefined : givenTo,
    line: name || !isStepped ? undefined : site.line,
    entries: propertiesOf(closure),
  };
}

/** Static methods, and a `prototype` that has something on it, are drawn only when they matter. */
function propertiesOf(closure: object): Entry[] {
  const fields = fieldsOf(closure, /^(length|name|prototype|arguments|caller)$/);
  for (const each of fields) {
    const isMethod =
      typeof each.value === "function" && !{}.propertyIsEnumerable.call(closure, each.name);
    if (isMethod && !each.name.startsWith("#")) each.role = "definition";
  }
  const prototype = ownValue(closure, "prototype");
  const site = siteOf(closure);
  if (isObject(prototype) && !site?.isGenerator) assignedPrototypes.set(prototype, closure);
  const isUsed =
    isObject(prototype) &&
    !proxies.has(prototype) &&
    (Reflect.ownKeys(prototype).some((key) => key !== "constructor") ||
      (site?.kind === "call" && ownPrototypeOf(prototype)));
  return isUsed ? [...fields, { name: "prototype", value: prototype, role: "definition" }] : fields;
}

/** Says where a generator or an async call has stopped. Only the stepped script's lines have numbers. */
export function waitOf(verb: string, { stop }: Frame): Pick<Box, "state" | "at"> {
  return { state: stop?.line ? `${verb} on line ${stop.line}` : verb, at: stop?.code };
}

export function generatorContents(generator: object): Keeper {
  const box = { kind: "generator" as const, title: "generator", entries: [] };
  const frame = frames.get(generator);
  if (frame?.state === "done" || (!frame && finished.has(generator)))
    return { ...box, state: "finished" };
  if (frame?.state === "running") return { ...box, state: "running", keeps: idOf(frame.own) };
  if (frame && frame.state !== "new") {
    return { ...box, ...waitOf("paused", frame), views: viewsOf(frame.scope, frame) };
  }
  const site = siteOfGenerator(generator);
  if (!site) return { ...box, state: "paused" };
  const scope = firstScopeOf(generator, site);
  return { ...box, state: "not started", views: scope && firstViewsOf(scope) };
}
