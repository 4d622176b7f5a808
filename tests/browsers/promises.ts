import assert from "node:assert/strict";
import * as fc from "fast-check";
import { page, runInNode, runInScratch } from "./scratch.ts";

/** Each makes a promise, perhaps out of the earlier ones `a` and `b`. `n` tells the steps apart. */
const makers = [
  ({ n }) => `Promise.resolve(${n})`,
  ({ n }) => `Promise.reject(${n})`,
  ({ n }) => `new Promise((resolve) => queueMicrotask(() => resolve(log(${n}))))`,
  ({ n }) => `(async () => log(${n}))()`,
  ({ n }) => `(async () => { await 0; throw log(${n}); })()`,
  ({ n, a }) => `(async () => { log(${n}, ${a}); return [await ${a}, log(${n}, ${a})]; })()`,
  ({ n, a }) => `(async () => { try { await ${a}; } catch { log(${n}); } })()`,
  ({ n, a }) => `(async function* () { yield ${a}; log(${n}); })().next()`,
  ({ a }) => `(async () => ${a})()`,
  ({ a }) => `Promise.resolve(${a})`,
  ({ n, a, b }) => `${a}.then(() => log(${n}, ${b}))`,
  ({ n, a, b }) => `${a}.catch(() => log(${n}) && ${b})`,
  ({ n, a }) => `${a}.finally(() => log(${n}, ${a}))`,
  ({ n }) => `Promise.resolve({ then: (resolve) => resolve(log(${n})) })`,
  ({ a, b }) => `Promise.all([${a}, ${b}])`,
  ({ a, b }) => `Promise.race([${a}, ${b}])`,
  ({ a, b }) => `Promise.allSettled([${a}, ${b}])`,
];

const steps = fc.array(
  fc.record({
    make: fc.constantFrom(...makers),
    picks: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
    waits: fc.boolean(),
  }),
  { minLength: 8, maxLength: 14 },
);

function programOf(chosen) {
  const lines = chosen.map(({ make, picks, waits }, index) => {
    const n = index + 1;
    const [a, b, c] = picks.map((pick) => `p${pick % n}`);
    return `const p${n} = ${make({ n, a, b })}; log("made", p${n}, ${c}); ${waits ? "await 0;" : ""}`;
  });
  const all = chosen.map((_, index) => `p${index + 1}`);
  return `const log = (...values) => (console.log(...values), values[0]);
const p0 = Promise.resolve(0);
${lines.join("\n")}
for (let turn = 0; turn < 6; turn++) await log({ ${all.join(", ")} });`;
}

const programs = (await fc.sample(steps, { seed: 1, numRuns: 40 })).map(programOf);

async function agreesWithNode(browser) {
  const results = await runInScratch(browser, programs);
  const failures = new Set();
  for (const [index, code] of programs.entries()) {
    const { output, label } = results[index];
    const fails = label === "and then leaves an unhandled rejection";
    assert.deepEqual({ code, output, fails }, { code, ...(await runInNode(code)) });
    failures.add(fails);
  }
  assert.equal(failures.size, 2, "Some programs should leave a rejection, and some not.");
}

export const promises = {
  name: "promises",
  page,
  tests: [
    {
      title: "generated programs keep Node's states, order and unhandled rejections",
      run: agreesWithNode,
    },
  ],
};
