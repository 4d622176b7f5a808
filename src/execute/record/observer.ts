// Runs in an example's thread, before the example, when it is to be recorded.
import type { Plan } from "../../trace/plan.ts";
import { startRecording, type Host } from "../../trace/recorder.ts";
import { Placeholder } from "../../trace/runtime/snapshot/entries.ts";

const { fstatSync } = process.getBuiltinModule("node:fs");
const { inspect } = process.getBuiltinModule("node:util");
const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");

export interface RecordingOptions extends Pick<Host, "maxSteps"> {
  plan: Plan;
}

const primitiveStyle = /^(string|number|bigint|boolean|symbol|undefined|null)$/;

/** The formatter chooses among three kinds of quotation mark, and may write escapes that JSON lacks. */
function unquoted(literal: string): string {
  return new Function(`return ${literal}`)() as string;
}

/** Only Node's formatter can see into a promise. It offers an object to a hook, and styles the rest. */
function peek(promise: object): ReturnType<NonNullable<Host["peek"]>> {
  const found: { state: string; value?: unknown } = { state: "fulfilled" };
  function value(this: object): unknown {
    if (this === promise) return this;
    found.value = this;
    return "";
  }
  function stylize(text: string, style: string): string {
    if (text === "<pending>" || text === "<rejected>") found.state = text.slice(1, -1);
    else if (!("value" in found) && primitiveStyle.test(style)) {
      found.value = style === "string" ? unquoted(text) : new Placeholder(text);
    }
    return text;
  }
  Object.defineProperty(Object.prototype, inspect.custom, { value, configurable: true });
  try {
    inspect(promise, { stylize, depth: 0, breakLength: Infinity, maxStringLength: 500 } as object);
  } finally {
    Reflect.deleteProperty(Object.prototype, inspect.custom);
  }
  return found;
}

const { plan, ...settings } = workerData.program.observer.plan as RecordingOptions;
const outputStart = fstatSync(1).size;
const finish = startRecording(plan, {
  ...settings,
  peek,
  printed: () => fstatSync(1).size - outputStart,
  deliver: (observed) => parentPort?.postMessage({ observed }),
});

process.on("uncaughtExceptionMonitor", (error) => {
  if (process.listenerCount("uncaughtException") === 0) finish({ error });
});
process.on("exit", () => finish());
