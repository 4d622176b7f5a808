// What must hold of the recording of any program.
import * as fc from "fast-check";
import { expect } from "vitest";
import { explain } from "../../../src/diagram/explain/explain.ts";
import { textOf } from "../../../src/diagram/explain/sentence.ts";
import { anyProgram } from "./programs.ts";
import { run } from "./realm.ts";

export async function expectUnchanged(code, maxSteps, sourceType) {
  const plain = await run(code, undefined, sourceType);
  const recorded = await run(code, { maxSteps }, sourceType);
  expect(recorded.output).toBe(plain.output);
  expect(recorded.trace.reason).toBeUndefined();
  return recorded;
}

function expectJoinedUp({ steps, crossings }) {
  let lane = 0;
  for (const [index, step] of steps.entries()) {
    for (const { from, to } of crossings.filter((each) => each.step === index)) {
      expect(from).toBe(lane);
      lane = to;
    }
    if (step.event !== "end") expect(step.lane).toBe(lane);
    const ids = step.boxes.map(({ id }) => id);
    const targets = step.boxes.flatMap(({ slots, keeps, inherits }) => [
      keeps,
      inherits,
      ...slots.map((each) => each.value),
    ]);
    expect(targets.filter((id) => typeof id === "number" && !ids.includes(id))).toEqual([]);
  }
}

/** Reads each sentence as a reader would, and looks for what it claims in the pictures and the output. */
export function falsehoodsIn(recording) {
  return recording.steps.flatMap((step, index) => {
    const { parts, marks, search } = explain(recording, index);
    const [text, before] = [textOf(parts), recording.steps[index - 1]];
    const boxIn = ({ boxes }, id) => boxes.find((box) => box.id === id);
    const valueIn = (at, { box, slot }) =>
      boxIn(at, box)?.slots.findLast(({ name }) => name === slot)?.value;
    const marked = (name) => marks.filter(({ slot }) => slot === name);
    const holds = (name, value) => marked(name).some((mark) => valueIn(step, mark) === value);
    const self = valueIn(step, { box: step.stack.at(-1)?.own, slot: "this" });
    const claims = [
      [/^$|(undefined| {2})(?=[^`]*(`[^`]*`[^`]*)*$)/, () => false],
      [
        /`(\w+)`[^.]*? goes from `([^`…]*)` to `([^`…]*)`\./,
        (name, from, to) =>
          holds(name, to) &&
          marked(name).some(
            (mark) => typeof valueIn(before, mark) !== "string" || valueIn(before, mark) === from,
          ),
      ],
      [/(?<!in )`(\w+)`(?: in [^.]*?)? is now `([^`…[{]*)`\./, holds],
      [
        /`(\w+)`[^.]*? now holds the same \w+ as `(\w+)`/,
        (a, b) => marked(b).some((mark) => holds(a, valueIn(step, mark))),
      ],
      [/ (returns|yields) `(-?\d+|"\w*"|null)`/, holds],
      [
        / prints `([^`…]*)`/,
        (line) => recording.output.slice(before.printed, step.printed).trimEnd() === line,
      ],
      [/`this` is `undefined`/, () => self === "undefined"],
      [/`this` is the global object/, () => self === "globalThis"],
      [/the object before the dot/, () => typeof self === "number" || self === "…"],
      [/`(\w+)` is not ready/, (name) => holds(name, "not ready") || marked(name).length === 0],
      [/no microtask waits/, () => before.microtasks.length === 0],
      [/Nothing is running/, () => step.stack.length <= 1],
      [/Its scope stays/, () => boxIn(step, before.stack.at(-1).own)],
      [
        / is (fulfilled|rejected) with/,
        (state) =>
          marks.some(({ box }) => boxIn(step, box).state === state) || step.boxes.length > 32,
      ],
    ];
    const isTrue = claims.every(
      ([pattern, check]) => !pattern.test(text) || check(...pattern.exec(text).slice(1)),
    );
    const isDrawn = [...marks.map(({ box }) => box), ...(search?.path ?? [])].every((id) =>
      boxIn(step, id),
    );
    return isTrue && isDrawn ? [] : `step ${index}: ${text}`;
  });
}

export const generatedProgramsHold = fc.asyncProperty(
  anyProgram,
  fc.constantFrom(15, 400, 400),
  fc.constantFrom("module", "script"),
  async (program, maxSteps, sourceType) => {
    // A classic script has no top-level `await`.
    const code =
      sourceType === "script" ? `(async () => {${program}\n})().catch(() => {});` : program;
    const { trace, output } = await expectUnchanged(code, maxSteps, sourceType);
    expectJoinedUp(trace);
    expect(falsehoodsIn({ ...trace, output })).toEqual([]);
  },
);
