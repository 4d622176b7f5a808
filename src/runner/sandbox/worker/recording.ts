import type { Outbox } from "./outbox.ts";
import type { Printer } from "../console/printer.ts";
import { knownState } from "../console/promises.ts";
import { recorderName, type RecordingOptions } from "../protocol.ts";
import type { Recorder, StartRecorder } from "./recorder.ts";

/** Starts the recorder, and has its steps sent with the ending, however the run ends. */
export function record(
  options: RecordingOptions,
  port: MessagePort,
  outbox: Outbox,
  printer: Printer,
): Recorder {
  const start = Reflect.get(globalThis, recorderName) as StartRecorder;
  Reflect.deleteProperty(globalThis, recorderName);
  const stop = (): void => outbox.end({ ending: { kind: "stopped" } });
  const recorder = start(options, { stop, peek, printed: () => printer.lengths.length });
  outbox.recorded = () => {
    const trace = recorder.finish();
    return trace && { trace, printLengths: printer.lengths };
  };
  port.onmessage = stop;
  return recorder;
}

function peek(promise: object): { state: string; value?: unknown } | undefined {
  const known = knownState(promise);
  return known && { state: known[0], value: known[1] };
}
