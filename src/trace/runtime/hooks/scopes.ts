// What the scripts call as they make scopes, functions and classes.
import type { Site } from "../../plan.ts";
import { frames, starting, unstarted } from "../watchers/generator-frames.ts";
import { ownValue } from "../reflection.ts";
import { actual, frameFor, nickname, noteFunction, noteMembers, siteOf } from "../scopes.ts";
import type { Frame, Given, Reader, Scope } from "../scopes.ts";
import { guarded, session, switches } from "../session.ts";
import { begin, currentLine, now, stack } from "../stack.ts";
import type { Shown } from "../../effects.ts";
import { note, shown } from "../effects.ts";
import { callText } from "../snapshot/brief.ts";
import { entriesOf } from "../snapshot/views.ts";
import { evaluationsOf } from "../evaluation/evaluation.ts";
import { matchCall } from "../evaluation/match-call.ts";
import { callbackOf, Tracked } from "../event-loop/promises.ts";
import { privateFields, type PrivateField } from "../snapshot/fields.ts";

function scopeOf(index: number, outer: Given, read: Reader): Scope {
  return { site: session.plan.sites[index] as Site, outer: outer || undefined, read };
}

const callCounts = new Map<Site, number>();
const longestName = 24;

function noteCall(frame: Frame): void {
  const { own } = frame;
  const { site, name = "" } = own;
  const isNameless = name === nickname(site);
  own.nth = (callCounts.get(site) ?? 0) + 1;
  callCounts.set(site, own.nth);
  if (site.isAsync)
    frame.promise = new Tracked({
      name: isNameless ? "async function" : name,
      // One without a name is known by where it is written.
      line: isNameless ? (site.line ?? currentLine()) : (currentLine() ?? site.line),
      call: isNameless ? undefined : callText(own, name),
    });
  if (now.job && stack.length === 0 && siteOf(callbackOf(now.job)) === site)
    now.job.returned = frame.promise;
  const how = matchCall(frame);
  // In `make()()`, the code `make()` would read as the name of the wrong function.
  const callee =
    (/^(call|apply)$/.test(`${how.how}`) ? how.callee?.replace(/\.\w+$/, "") : how.callee) ?? "";
  if (isNameless && /^[^()]+$/.test(callee) && callee.length < longestName) own.calledAs = callee;
  const caller = stack.at(-1);
  // The call has taken its arguments.
  if (caller && how.how)
    caller.held = caller.held?.filter(({ depth }) => depth < evaluationsOf(caller).length);
  if (!site.isStepped || site.isHidden) return;
  const entries = entriesOf(frame.own, ({ name, kind }) => kind === "parameter" || name === "this");
  const values = entries
    .filter(({ role }) => role !== "not ready")
    .map(({ name, value }): [string, Shown, string?] => [
      name,
      shown(value),
      site.variables.find((each) => each.name === name)?.defaultText,
    ]);
  const self = values[0]?.[0] === "this" ? values.shift()?.[1] : undefined;
  const { isArrow, isAsync } = site;
  note({
    kind: "call",
    ...how,
    self,
    parameters: values.slice(0, 5),
    isConstructor: site.classSite !== undefined || undefined,
    isForLoop: caller?.stop?.isLoopHead,
    isArrow,
    isAsync,
    line: currentLine(),
  });
}

function open(reported: Scope, hoisted: unknown[]): Scope {
  const frame = frameFor(reported);
  const { own } = frame;
  for (const each of hoisted) noteFunction(each, own);
  if (own.site.kind === "module" && own.site.isStepped) now.module = frame;
  const { generator, request = "next()" } = starting;
  if (own.site.isGenerator && generator) {
    frames.set(generator, Object.assign(frame, { generator, requests: [request] }));
    unstarted.delete(own);
  }
  if (switches.isProbing) return own;
  if (own.site.kind === "call" && !own.site.isGenerator) noteCall(frame);
  begin(frame);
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
