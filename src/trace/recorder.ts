import { hook, type Plan } from "./plan.ts";
import { rememberBuiltIns } from "./runtime/built-ins.ts";
import { callHooks } from "./runtime/hooks/calls.ts";
import { hideAdditions, restoreMessage } from "./runtime/disguise.ts";
import { watchGenerators } from "./runtime/watchers/generators.ts";
import { pauseHooks } from "./runtime/hooks/pauses.ts";
import { scopeHooks } from "./runtime/hooks/scopes.ts";
import { guarded, session, switches, type Host } from "./runtime/session.ts";
import { endRun } from "./runtime/steps.ts";
import { expressionHooks } from "./runtime/hooks/expressions.ts";
import { promiseHooks, watchPromises } from "./runtime/watchers/promises.ts";
import { watchTimers } from "./runtime/watchers/timers.ts";
import { watchWrappers } from "./runtime/watchers/wrappers.ts";

export type { Host };

/**
 * Readies this realm for the scripts that `instrument` gave with `plan`. Call it once, after timers
 * and the like are in place and before the scripts load. Call the function that it gives when the run
 * is over, and before describing the error that ended it, if one did.
 */
export function startRecording(plan: Plan, host: Host): (uncaught?: { error: unknown }) => void {
  Object.assign(session, { plan, host, globals: new Set(Object.keys(globalThis)) });
  const value = Object.assign(
    switches,
    scopeHooks,
    callHooks,
    pauseHooks,
    expressionHooks,
    promiseHooks,
  );
  Object.defineProperty(globalThis, hook, { value });
  hideAdditions();
  watchWrappers();
  watchGenerators();
  watchTimers();
  watchPromises();
  rememberBuiltIns();
  return (uncaught) => {
    restoreMessage(uncaught?.error);
    guarded(() => endRun(uncaught));
  };
}
