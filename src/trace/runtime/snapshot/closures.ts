// The two kinds of object that keep a scope: functions and generators.
import type { Box } from "../../model.ts";
import { limited, type Entry } from "./entries.ts";
import { finished, firstScopeOf, frames, siteOfGenerator } from "../watchers/generator-frames.ts";
import { nameOf } from "../reflection.ts";
import { homes, idOf, isAuthors, siteOf, type Frame } from "../scopes.ts";
import { now } from "../stack.ts";
import { fieldsOf, ownPrototypeOf, type Contents } from "./values.ts";
import { firstViewsOf, viewsOf, type View } from "./views.ts";
import { bindings } from "../watchers/wrappers.ts";

export type Keeper = Contents & Pick<Box, "at" | "keeps"> & { views?: View[] };

export function functionContents(closure: object): Keeper {
  const name = nameOf(closure);
  const binding = bindings.get(closure);
  if (binding && isAuthors(closure)) {
    const [self, ...given] = binding.given;
    const entries: Entry[] = [["calls", binding.target], ["this", self], ...Object.entries(given)];
    return { kind: "function", title: "bound function", ...limited(entries) };
  }
  const site = siteOf(closure);
  if (!site || site.isHidden)
    return { kind: "function", title: `${name || "function "}(…)`, entries: [] };

  const { label = "()", sharesModule, isStepped } = site;
  const asFunction = label.includes("=>") ? label : (name || "function ") + label;
  return {
    kind: "function",
    title: site.kind === "class" ? `class ${name}` : asFunction,
    views: viewsOf(homes.get(closure)),
    keeps: sharesModule && isStepped && now.module ? idOf(now.module.own) : undefined,
    prototype: ownPrototypeOf(closure),
    ...limited(fieldsOf(closure)),
  };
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
