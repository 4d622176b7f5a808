// The recorder by itself, in a worker of each engine. Engines differ in how they word errors.
import assert from "node:assert/strict";
import { instrument } from "../../src/trace/instrument.ts";
import { bundled } from "../unit/trace/realm.ts";
import { trickyPrograms } from "../unit/trace/programs.ts";

const bundle = await bundled("src/trace/recorder.ts");

/** Runs inside the page, so it may use nothing from outside itself. */
function runInWorker({ bundle, plan, text }) {
  function main(plan, address) {
    const [wait, post, { stringify }] = [setTimeout, postMessage, JSON];
    const result = { output: "" };
    console.log = (...values) => {
      for (let at = 0; at < values.length; at++) {
        const value = values[at];
        result.output += `${Object(value) === value ? typeof value : String(value)} `;
      }
      result.output += "\n";
    };
    // The run is over when no timer is left, however long a busy machine takes over that.
    const pending = new Set();
    for (const kind of ["Timeout", "Interval"]) {
      const [set, clear] = [self[`set${kind}`], self[`clear${kind}`]];
      self[`set${kind}`] = (callback, delay, ...values) => {
        const id = set(() => {
          if (kind === "Timeout") pending.delete(id);
          callback(...values);
        }, delay);
        pending.add(id);
        return id;
      };
      self[`clear${kind}`] = (id) => void (pending.delete(id), clear(id));
    }
    const host = { maxSteps: 5000, printed: () => 0, deliver: (trace) => (result.trace = trace) };
    const finish = plan && self.bundle.startRecording(plan, host);
    wait(function poll() {
      if (pending.size > 0) return void wait(poll, 5);
      finish?.();
      post(stringify(result));
    });
    try {
      self.importScripts(address);
    } catch (error) {
      console.log("uncaught", error.message);
    }
  }
  const addressOf = (code) => URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  const call = `(${main})(${JSON.stringify(plan)}, "${addressOf(text)}")`;
  const worker = new Worker(addressOf(`${bundle};${call}`));
  return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(JSON.parse(data))));
}

async function run(browser, code, sourceType, isRecorded) {
  const { texts = [code], plan } = isRecorded ? instrument([{ text: code, sourceType }]) : {};
  const asModule = `"use strict"; (async () => {${texts[0]}\n})().catch((error) => console.log("uncaught", error.message))`;
  const text = sourceType === "script" ? texts[0] : asModule;
  return browser.call(runInWorker, { bundle, plan, text });
}

/** These meet the wordings and quirks that docs/recorder.md lists, so only their lines are counted. */
const worded = {
  firefox: ["source and length", "messages", "promises as the program sees them"],
  webkit: ["inferred names", "messages", "promises as the program sees them"],
};

const unchanged = trickyPrograms.map(([name, code, sourceType]) => ({
  title: `changes nothing about ${name}`,
  async run(browser, engine) {
    const plain = await run(browser, code, sourceType, false);
    const recorded = await run(browser, code, sourceType, true);
    const seen = ({ output }) =>
      worded[engine]?.includes(name) ? output.split("\n").length : output;
    assert.equal(seen(recorded), seen(plain));
    assert.doesNotMatch(recorded.output, /\$wo\$/);
    assert.equal(recorded.trace?.reason, undefined);
  },
}));

const states = {
  title: "knows the state and the value of each kind of promise",
  async run(browser) {
    const code = `const made = new Promise((resolve) => setTimeout(resolve, 1, "tea"));
      const chained = made.then((drink) => Promise.reject(drink)).finally(() => {});
      const caught = (async () => { try { await chained; } catch { return 2; } })();
      const all = Promise.any([chained, caught]), never = Promise.race([]);`;
    const { boxes } = (await run(browser, code, "script", true)).trace.steps.at(-1);
    const drawn = boxes[0].slots.map(({ value }) => boxes.find(({ id }) => id === value));
    assert.deepEqual(
      drawn.map(({ state, slots }) => `${state} ${slots[0]?.value ?? ""}`),
      ['fulfilled "tea"', 'rejected "tea"', "fulfilled 2", "fulfilled 2", "pending "],
    );
  },
};

export const recorder = { name: "recorder", page: "./", tests: [...unchanged, states] };
