// A realm has one recording. This is what every part of the runtime knows about it.
import type { RecordingError, Trace } from "../model.ts";
import type { Plan } from "../plan.ts";
import { withBuiltIns } from "./built-ins.ts";

/** What a sandbox does for the recorder. */
export interface Host {
  /** A run that has this many steps before its end is cut there. */
  maxSteps: number;
  /** How much the program has printed so far. */
  printed: () => number;
  /** For a promise that the recorder did not see being made. The language has no way to ask. */
  peek?: (promise: object) => { state: string; value?: unknown } | undefined;
  /** Called once: as soon as the recording is full or has failed, or else at the end. */
  deliver: (result: Trace | RecordingError) => void;
}

export const session = { isBusy: false } as {
  plan: Plan;
  host: Host;
  /** The keys of the global object before the program ran. */
  globals: Set<string>;
  isBusy: boolean;
};

/** Flags that the instrumented code reads before it calls a hook. */
export const switches = { on: true, isProbing: false };

/** The scripts run on, with next to nothing left to do for the recorder. */
export function stopWith(result: Trace | RecordingError): void {
  if (!switches.on) return;
  switches.on = false;
  session.host.deliver(result);
}

/** Does the recorder's own work. Whatever goes wrong in it, the program runs on undisturbed. */
export function guarded<Result>(work: () => Result): Result | undefined {
  if (!switches.on || session.isBusy) return undefined;
  session.isBusy = true;
  try {
    return withBuiltIns(work);
  } catch (error) {
    const reason = `The recorder failed (${String(error)}). That can happen when code replaces something built in, or recurses very deeply in an imported block.`;
    stopWith({ reason });
    return undefined;
  } finally {
    session.isBusy = false;
  }
}
