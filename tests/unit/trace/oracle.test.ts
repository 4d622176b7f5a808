// The fixture holds what V8's debugger showed of each program, at every place where it can stop.
import { readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readChapter } from "../../../src/chapter/read.ts";
import { checkChapters } from "../../../src/execute/check.ts";
import { fence, project, repository } from "../../support/project.ts";

const cases = readFileSync(path.join(repository, "tests/fixtures/v8-recordings.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** The indexes of V8's steps that have no twin. */
const exceptions = {
  // V8 stops at a field's initialiser, where there is nothing to show.
  "records/moving-house": [1],
  "algorithms-as-objects/as-object": [1, 2],
  "algorithms-as-objects/fluent": [1],
  "shows private fields, collections, and what a bound function holds": [1],
  "gives compiled code the fence's lines, and none of the compiler's names": [6, 13, 15],
  // It has more stops within a loop's head, and one between a spread and its call.
  "gives a var loop in a call one shared variable": [1],
  "draws the variables of a constant loop as one scope for each run": [3, 8],
  "gives a function made in a loop's head a variable that no turn changes": [1, 3, 4],
  "shows a generator that only a loop holds, until the loop is left": [3, 5],
  "generators-and-coroutines/fib-generator": [37],
  // It could not tell which call's scope a function made in a default keeps.
  "draws the variables of a default function as one scope for each run": [2, 4],
  // It goes on drawing a timer while that timer's callback runs.
  "keeps functions' names and source, and the order of promises and timers": [13, 14],
  "shows the scope that a timer holds until it has fired": [4, 5],
  // It settles a callback's promise just after the return, where we show the two together.
  "shows an async call while it awaits, as it now is, and not after it fails": [12],
  // It says that a subclass's constructor returns `this`.
  "shows the `this` that an arrow keeps, in a method or a field": [3],
};

const folder = project({}, afterAll);
let recordings;
beforeAll(async () => {
  const fences = cases.flatMap(({ code, language, blocks, throws }) => [
    ...Object.entries(blocks).map(([name, block]) => fence(`name=${name}`, block, language)),
    fence(throws ? "trace throws" : "trace", code, language),
  ]);
  folder.write("page.md", fences.join(""));
  const chapter = await readChapter(folder.at("page.md"), false);
  const [{ examples }] = await checkChapters([chapter], { cwd: folder.root });
  recordings = examples.flatMap(({ outcome }) => outcome.trace ?? []);
});

function stepsOfV8({ steps, boxes }) {
  return steps.map((text) => {
    const [, line, stack, present] = text.split(" ");
    const numbers = (list) => (list ? list.split(",").map(Number) : []);
    return { line: +line, stack: numbers(stack), boxes: numbers(present).map((at) => boxes[at]) };
  });
}

/** Leaves out what the debugger has no counterpart for. */
function asV8Would(step) {
  const isKnown = ({ name, role }) =>
    role === "result" ? /^(returns|throws|yields|receives)$/.test(name) : !role || role === "gap";
  const all = step.boxes.map((box) => ({
    ...box,
    slots: box.slots.filter(isKnown),
    inherits: undefined,
  }));
  const byId = new Map(all.map((box) => [box.id, box]));
  const calls = step.stack.map(({ scope }) => scope);
  const isRoot = ({ id, kind, state }, index) =>
    index === 0 ||
    calls.includes(id) ||
    /timer|generator/.test(kind) ||
    state?.startsWith("waiting");
  const reached = new Set(all.filter(isRoot).map(({ id }) => id));
  for (const id of reached) {
    const { keeps, slots = [] } = byId.get(id) ?? {};
    for (const next of [keeps, ...slots.map(({ value }) => value)]) reached.add(next);
  }
  const isEmptyBlock = ({ scope, slots }) =>
    /iteration|block/.test(scope?.kind) && slots.length === 0;
  const skip = (id) => (byId.has(id) && isEmptyBlock(byId.get(id)) ? skip(byId.get(id).keeps) : id);
  return {
    line: step.line ?? 0,
    stack: step.stack.map(({ scope, own }) => skip(scope) ?? own),
    boxes: all
      .filter((box) => reached.has(box.id) && !isEmptyBlock(box))
      .map((box) => ({
        ...box,
        state: box.kind === "timer" || box.state === "frozen" ? undefined : box.state,
        at: box.at?.length > 28 ? `${box.at.slice(0, 27)}…` : box.at,
        keeps: skip(box.keeps),
        slots: box.slots.map(({ name, value }) => [box.kind === "promise" ? "with" : name, value]),
      })),
  };
}

/** All that a step shows, with places for ids. V8 guesses at the names of anonymous calls. */
function picture({ line, stack, boxes }) {
  const place = (id) => (typeof id === "number" ? boxes.findIndex((box) => box.id === id) : id);
  const drawn = boxes.map(({ kind, title, slots, keeps, state, at, more }) => [
    kind === "scope" && title !== "loop turn" && title !== "block" ? kind : title,
    slots.map(([name, value]) => [name, place(value)]),
    [place(keeps), state, at, more],
  ]);
  return JSON.stringify([line, stack.map(place), drawn]);
}

test.for(cases.map((each, index) => [each.name, index]))(
  "shows what V8 did: %s",
  ([name, index]) => {
    const ours = recordings[index].steps.map(asV8Would);
    const pictures = ours.map(picture);
    const pairs = new Set();
    const unmatched = [];
    let from = 0;
    for (const [at, step] of stepsOfV8(cases[index]).entries()) {
      const twin = pictures.indexOf(picture(step), from);
      if (twin < 0) unmatched.push(at);
      if (twin < 0) continue;
      from = twin;
      step.boxes.forEach(({ id }, place) => pairs.add(`${id} ${ours[twin].boxes[place].id}`));
    }
    expect(unmatched).toEqual(exceptions[name] ?? []);
    // What is one box from step to step for V8 is one box for us, and the other way round.
    const ids = (side) => new Set([...pairs].map((pair) => pair.split(" ")[side])).size;
    expect([ids(0), ids(1)]).toEqual([pairs.size, pairs.size]);
  },
);
