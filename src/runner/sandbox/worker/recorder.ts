// A second script for the sandbox's worker, which goes before the first when a run is recorded.
import type { RecordingError, Trace } from "../../../trace/model.ts";
import { startRecording, type Host } from "../../../trace/recorder.ts";
import { switches } from "../../../trace/runtime/session.ts";
import { recorderName, type RecordingOptions } from "../protocol.ts";

export interface Recorder {
  /** Only the first call counts, and each gives the same. */
  finish(uncaught?: { error: unknown }): Trace | RecordingError | undefined;
  unrecorded<Result>(work: () => Result): Result;
}

interface Sandbox extends Pick<Host, "printed" | "peek"> {
  /** The recording is full or has failed, so the rest of the run is of no use. */
  stop(): void;
}

export type StartRecorder = typeof start;

function start({ plan, maxSteps }: RecordingOptions, { stop, ...sandbox }: Sandbox): Recorder {
  let result: Trace | RecordingError | undefined;
  let isFinishing = false;
  function deliver(delivered: Trace | RecordingError): void {
    result = delivered;
    if (!isFinishing) stop();
  }
  const finish = startRecording(plan, { ...sandbox, maxSteps, deliver });
  return {
    finish(uncaught) {
      isFinishing = true;
      finish(uncaught);
      return result;
    },
    unrecorded(work) {
      const { on } = switches;
      switches.on = false;
      try {
        return work();
      } finally {
        switches.on = on;
      }
    },
  };
}

Reflect.set(globalThis, recorderName, start);
