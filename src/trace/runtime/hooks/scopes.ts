// What the scripts call as they make scopes, functions and classes.
import type { Site } from "../../plan.ts";
import { frames, starting, unstarted } from "../watchers/generator-frames.ts";
import { ownValue } from "../reflection.ts";
import { actual, callName, noteFunction, noteMembers } from "../scopes.ts";
import type { Frame, Reader, Scope } from "../scopes.ts";
import { guarded, session, switches } from "../session.ts";
import { begin, now } from "../stack.ts";
import { privateFields, type PrivateField } from "../snapshot/values.ts";

/** A script has no scope to give once the recording is over. */
export type Given = Scope | false | undefined;

let calls = 0;

function scopeOf(index: number, outer: Given, read: Reader): Scope {
  return { site: session.plan.sites[index] as Site, outer: outer || undefined, read };
}

function open(reported: Scope, hoisted: unknown[]): Scope {
  const own = actual(reported);
  const frame: Frame = { id: ++calls, own, scope: own, state: "new" };
  Object.assign(own, { read: reported.read, frame, name: callName(own) });
  for (const each of hoisted) noteFunction(each, own);
  if (own.site.kind === "module" && own.site.isStepped) now.module = frame;
  const { generator, request = "next()" } = starting;
  if (own.site.isGenerator && generator) {
    frames.set(generator, Object.assign(frame, { generator, requests: [request] }));
    unstarted.delete(own);
  }
  if (!switches.isProbing) begin(frame);
  return own;
}

export const scopeHooks = {
  call(site: number, outer: Given, read: Reader, hoisted: unknown[], key?: unknown): Given {
    const scope = { ...scopeOf(site, outer, read), key: key ? () => key : undefined };
    if (switches.isProbing) return open(scope, hoisted);
    // Whatever has led the recorder to call the program's code, none of that code may run.
    if (session.isBusy) throw new Error("it would have called one of the program's functions");
    return guarded(() => open(scope, hoisted));
  },
  scope(site: number, outer: Given, read: Reader, hoisted: unknown[]): Given {
    const scope = scopeOf(site, outer, read);
    scope.frame = scope.outer?.frame;
    if (hoisted.length > 0) guarded(() => hoisted.forEach((each) => noteFunction(each, scope)));
    return scope;
  },
  early: (site: number, outer: Given, read: Reader, key: () => unknown): Scope => ({
    ...scopeOf(site, outer, read),
    key,
  }),
  /** Gives a key that no array has, as the script uses it in a pattern. */
  unstarted(scope: Given): symbol {
    if (scope) guarded(() => unstarted.add(actual(scope)));
    return Symbol();
  },
  /** Takes a new function, or an object literal with functions in it. */
  made(scope: Given, value: object): object {
    if (scope && switches.on) {
      guarded(() => (typeof value === "function" ? noteFunction : noteMembers)(value, scope));
    }
    return value;
  },
  defined(scope: Given, maker: object, fields: PrivateField[], hasStaticMethods: boolean): void {
    guarded(() => {
      const prototype = ownValue(maker, "prototype") as object;
      privateFields.set(maker, fields).set(prototype, fields);
      if (!scope) return;
      noteMembers(prototype, scope);
      // JavaScriptCore gives a class its computed name late, and not at all if its keys were listed.
      if (hasStaticMethods) noteMembers(maker, scope);
    });
  },
  named: (closure: object, value: string): object =>
    Object.defineProperty(closure, "name", { value }),
};
