// Which call belongs to which generator object. The body cannot see the object, nor it the body.
import type { Site } from "../../plan.ts";
import { attempt, prototypesOf } from "../reflection.ts";
import { generatorSites, type Frame, type Scope } from "../scopes.ts";
import { switches } from "../session.ts";

type Sample = { prototype: Generator };
const shared = (sample: object): Generator => (Reflect.getPrototypeOf(sample) as Sample).prototype;
export const generatorPrototype = shared(function* () {});
export const asyncGeneratorPrototype = shared(async function* () {});
const { next } = generatorPrototype;

export const frames = new WeakMap<object, Frame>();
export const finished = new WeakSet<object>();
/** Those that a `for…of` is reading. */
export const looped = new Set<object>();
/** The scopes of the async generators that have not started. */
export const unstarted = new Set<Scope>();

/** The generator whose body is about to begin, if a body is, and the request that begins it. */
export const starting: { generator?: object; request?: string } = {};

export function isGenerator(object: object): boolean {
  const prototypes = prototypesOf(object).slice(1);
  return prototypes.includes(generatorPrototype) || prototypes.includes(asyncGeneratorPrototype);
}

export function siteOfGenerator(generator: object): Site | undefined {
  return generatorSites.get(prototypesOf(generator)[0] as object);
}

/** The scope of a generator that has not started, if that can be known. */
export function firstScopeOf(generator: object, site: Site): Scope | undefined {
  if (site.isAsync) {
    const candidates = [...unstarted].filter((scope) => scope.site === site);
    return candidates.length === 1 ? candidates[0] : undefined;
  }
  // Its body begins with an added `yield`. Paused there, it acts just as if it had not started.
  if (!frames.has(generator)) {
    starting.generator = generator;
    switches.isProbing = true;
    attempt(() => Reflect.apply(next, generator, []));
    switches.isProbing = false;
  }
  return frames.get(generator)?.own;
}
