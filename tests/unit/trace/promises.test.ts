import { inspect } from "node:util";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { follow, slotsOf } from "../../support/traced.ts";
import { code } from "./programs.ts";
import { run, stepped } from "./realm.ts";

test("a promise lists what waits on it, and what each of those will settle", async () => {
  const { end } = await stepped(`const never = new Promise(() => {});
    const next = never.then(function sold() {}, function failed() {});
    const waits = (async function buyer() { await never; })();
    const all = Promise.all([never]);`);
  const never = follow(end, "never");
  const titleOf = (id) => end.boxes.find((box) => box.id === id).title;
  expect(never).toMatchObject({ state: "pending", origin: "from new Promise, line 1" });
  expect(never.slots.map(({ name, value }) => `${name}: ${titleOf(value)}`)).toEqual([
    "then: sold()",
    "if rejected: failed()",
    "settles: Promise",
    "await: buyer",
    "Promise.all: Promise",
  ]);
  expect(follow(end, "never settles")).toBe(follow(end, "next"));
  expect(follow(end, "never await settles")).toBe(follow(end, "waits"));
  expect(slotsOf(never)["Promise.all"]).toBe(follow(end, "all").id);
});

test("a promise that nothing holds is drawn while something waits on it", async () => {
  const { end } = await stepped("new Promise(() => {}).then(() => 1);");
  expect(end.boxes.map(({ origin }) => origin)).toContain("then callback, line 1");
});

test("a microtask is listed even if the run ends before it", async () => {
  const { steps } = await stepped("Promise.resolve().then(function late() {});\nnull.x;", "script");
  expect(steps.find(({ event }) => event === "throw").microtasks).toEqual(["late"]);
});

const earlier = fc.nat(9).map((index) => `all[${index} % all.length]`);
const outcome = fc.oneof(
  fc.constantFrom("return 1;", "throw 2;", ""),
  earlier.map((each) => `return ${each};`),
);
const callback = code`() => {\n${outcome}\n}`;
const anyPromise = fc.oneof(
  code`Promise.${fc.constantFrom("resolve", "reject")}(3)`,
  code`new Promise((go, stop) => { go(${earlier}); stop(4); })`,
  code`new Promise((go, stop) => setTimeout(${fc.constantFrom("go", "stop")}, ${fc.nat(3)}, 5))`,
  code`${earlier}.${fc.constantFrom("then", "catch", "finally")}(${callback})`,
  code`${earlier}.then(${callback}, async ${callback})`,
  code`Promise.${fc.constantFrom("all", "allSettled", "any", "race")}([${earlier}, ${earlier}])`,
  code`(async ${callback})()`,
  code`(async ${callback})().then(${callback})`,
  code`((list) => list[0])([1].map(async ${callback}))`,
  code`(async () => {\nawait ${earlier};\n${outcome}\n})()`,
);

test("at every stop of a generated program, each promise is drawn in the state that V8 has it in", async () => {
  const holds = fc.asyncProperty(
    fc.array(anyPromise, { minLength: 3, maxLength: 7 }),
    async (promises) => {
      const program = `const all = [Promise.resolve(0)]; console.log(all);
      ${promises.map((each) => `all.push(${each});\nall.at(-1).catch(Boolean);`).join("\n")}
      for (let n = 0; n < 12; n++) await 0;`;
      // The recorder asks how much has been printed as it takes each step, which is the moment to look.
      const states = [];
      let all = [];
      const stateOf = (promise) =>
        /<(pending|rejected)>/.exec(inspect(promise, { depth: 0 }))?.[1] ?? "fulfilled";
      const printed = () => states.push(Array.from(all, stateOf)) - 1;
      const { trace } = await run(program, {
        printed,
        globals: { console: { log: (list) => (all = list) } },
      });
      // A step that shows a result being handed over also shows what that is about to settle.
      for (const step of trace.steps.filter(
        ({ event }) => event !== "return" && event !== "idle",
      )) {
        const drawn = states[step.printed].map((_, index) => follow(step, `all ${index}`).state);
        expect(drawn).toEqual(states[step.printed]);
      }
    },
  );
  await fc.assert(holds, { seed: 18, numRuns: 40 });
});
