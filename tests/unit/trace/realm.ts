// Runs code in a new realm within this process, which is far cheaper than a sandbox.
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { format } from "node:util";
import vm from "node:vm";
import { build } from "rolldown";
import { instrument } from "../../../src/trace/instrument.ts";
import { shorten } from "../../../src/trace/shorten.ts";
import { visible } from "../../../src/trace/visible.ts";
import { repository } from "../../support/project.ts";

/** One of our files and all that it imports, as a script that declares `bundle`. */
export async function bundled(file) {
  const input = path.join(repository, file);
  const { output } = await build({
    input,
    write: false,
    output: { format: "iife", name: "bundle" },
  });
  return `"use strict";${output[0].code}`;
}

const recorder = new vm.Script(await bundled("src/trace/recorder.ts"));

/** Timers that fire in their order, and with no wait. Setting one takes `lag` milliseconds. */
function createTimers(lag = 0) {
  const pending = new Map();
  let [now, count] = [0, 0];
  const set =
    (repeats) =>
    (callback, given = 0, ...values) => {
      const delay = Math.max(given, 1);
      pending.set(++count, {
        callback: () => callback(...values),
        delay,
        repeats,
        due: now + delay,
      });
      now += lag;
      return count;
    };
  const clear = (id) => void pending.delete(id);
  function fireNext() {
    const [id, timer] = [...pending].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
    if (!timer) return false;
    now = Math.max(now, timer.due);
    if (timer.repeats) timer.due += timer.delay;
    else pending.delete(id);
    timer.callback();
    return true;
  }
  const globals = {
    setTimeout: set(false),
    setInterval: set(true),
    clearTimeout: clear,
    clearInterval: clear,
  };
  return { globals, fireNext };
}

/** What some code prints, and the error that ends it with its line. With `host`, also its trace. */
export async function run(code, host, sourceType = "module") {
  const result = { output: "" };
  const { globals, fireNext } = createTimers(host?.lag);
  const log = (...values) => void (result.output += `${format(...values)}\n`);
  const realm = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  Object.assign(realm, globals, { queueMicrotask, console: { log } }, host?.globals);

  let [text, finish] = [code, () => {}];
  if (host) {
    const rewritten = instrument([{ text: code, sourceType }]);
    if ("reason" in rewritten) return { ...result, trace: rewritten };
    [text] = rewritten.texts;
    recorder.runInContext(realm);
    finish = realm.bundle.startRecording(rewritten.plan, {
      maxSteps: 1000,
      printed: () => result.output.length,
      deliver: (trace) =>
        Object.assign(result, { trace: structuredClone(trace), printedBy: result.output }),
      ...host,
    });
  }
  function fail(error) {
    finish({ error });
    log("uncaught", error?.message ?? error, /code\.js:(\d+)/.exec(error?.stack)?.[1]);
  }
  try {
    if (sourceType === "script")
      vm.runInContext(text, realm, { filename: "code.js", displayErrors: false });
    else
      vm.runInContext(`"use strict"; (async () => {${text}\n})()`, realm, "code.js").then(
        undefined,
        fail,
      );
    do await setImmediate();
    while (fireNext());
  } catch (error) {
    fail(error);
  }
  finish();
  return result;
}

/** As the playground would record it. */
export async function recordingOf(code, sourceType) {
  const { trace, output } = await run(code, {}, sourceType);
  if (trace.reason) throw new Error(trace.reason);
  return { ...shorten(trace), shown: 0, output };
}

/** A recording with its steps as they are drawn, and ways to find one. */
export async function stepped(code, sourceType) {
  const recording = await recordingOf(code, sourceType);
  const steps = recording.steps.map((step) => visible(step));
  const at = (line) => steps.filter((step) => step.line === line);
  return { ...recording, steps, at, end: steps.at(-1) };
}
