import { hook, type Plan } from "./plan.ts";
import { rememberBuiltIns } from "./runtime/built-ins.ts";
import { callHooks } from "./runtime/call-hooks.ts";
import { hideAdditions, mendError } from "./runtime/disguise.ts";
import { watchGenerators } from "./runtime/generators.ts";
import { pauseHooks } from "./runtime/pause-hooks.ts";
import { scopeHooks } from "./runtime/scope-hooks.ts";
import { guarded, session, switches, type Host } from "./runtime/session.ts";
import { endRun } from "./runtime/steps.ts";
import { watchTimers } from "./runtime/timers.ts";
import { watchWrappers } from "./runtime/wrappers.ts";

export type { Host };

/**
 * Readies this realm for the scripts that `instrument` gave with `plan`. Call it once, after timers
 * and the like are in place and before the scripts load. Call the function that it gives when the run
 * is over, and before describing the error that ended it, if one did.
 */
export function startRecording(plan: Plan, host: Host): (uncaught?: { error: unknown }) => void {
  Object.assign(session, { plan, host });
  const value = Object.assign(switches, scopeHooks, callHooks, pauseHooks);
  Object.defineProperty(globalThis, hook, { value });
  hideAdditions();
  watchWrappers();
  watchGenerators();
  watchTimers();
  rememberBuiltIns();
  return (uncaught) => {
    mendError(uncaught?.error);
    guarded(() => endRun(uncaught));
  };
}
