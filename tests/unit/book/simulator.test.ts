import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Task } from "../../../examples/algorithms-as-objects/jobs.ts";
import { Robot } from "../../../examples/algorithms-as-objects/robot.ts";
import { simulate } from "../../../examples/algorithms-as-objects/simulate.ts";
import { TaskSimulator } from "../../../examples/algorithms-as-objects/simulator.ts";

interface State {
  finished: number[];
  budgetLeft: number;
  running: number | undefined;
  waiting: number[];
}

/** Ticks through whole units of time, with no heap and no events. */
function model(budgetLeft: number, tasks: Task[], stop: number): State {
  const finished: number[] = [];
  const waiting: (Task & { index: number })[] = [];
  let running: { index: number; ends: number } | undefined;
  for (let time = 0; ; time++) {
    if (running?.ends === time) {
      finished.push(running.index);
      running = undefined;
    }
    if (time === stop) break;
    const arrivals = tasks.map((task, index) => ({ ...task, index }));
    waiting.push(...arrivals.filter(({ arrives }) => arrives === time));
    waiting.sort((a, b) => a.index - b.index).sort((a, b) => a.length - b.length);
    while (!running && waiting[0] && waiting[0].length <= budgetLeft) {
      const { index, length } = waiting[0];
      waiting.shift();
      budgetLeft -= length;
      if (length === 0) finished.push(index);
      else running = { index, ends: time + length };
    }
  }
  return { finished, budgetLeft, running: running?.index, waiting: waiting.map((t) => t.index) };
}

function stateAt(simulator: TaskSimulator, time: number): State {
  const finished = simulator.runUntil(time);
  const { budgetLeft, running, waiting } = simulator;
  return { finished, budgetLeft, running, waiting };
}

function task(length: number, arrives: number): Task {
  return { length, arrives };
}

// Small ranges, so that ties, simultaneous events and exact budgets are common.
const tasks = fc.array(fc.record({ length: fc.nat(5), arrives: fc.nat(12) }), { maxLength: 12 });
const budget = fc.oneof(fc.nat(25), fc.constant(Infinity));
const stops = fc.array(fc.nat(30)).map((times) => times.toSorted((a, b) => a - b));
const afterEverything = 100;
const seeded = { seed: 8, numRuns: 500 };

describe("against a model that ticks", () => {
  test("has the same state at every pause, however the run is divided", async () => {
    const agrees = fc.property(budget, tasks, stops, (budget, tasks, stops) => {
      const simulator = new TaskSimulator(budget, tasks);
      for (const stop of stops)
        expect(stateAt(simulator, stop)).toEqual(model(budget, tasks, stop));
      expect(stateAt(simulator, Infinity)).toEqual(model(budget, tasks, afterEverything));
    });
    await fc.assert(agrees, seeded);
  });

  test("finishes the same tasks in the same order as a generator", async () => {
    const agrees = fc.property(budget, tasks, (budget, tasks) => {
      const finished = Array.from(simulate(budget, tasks), ({ index }) => index);
      expect(finished).toEqual(model(budget, tasks, afterEverything).finished);
    });
    await fc.assert(agrees, seeded);
  });

  test("has started the same chores as the robot, and spent as much, at every pause", async () => {
    const lasting = tasks.map((all) => all.filter(({ length }) => length > 0));
    const agrees = fc.property(budget, lasting, stops, (budget, tasks, stops) => {
      const chores = tasks.map((task, index) => ({ ...task, name: String(index) }));
      const robot = new Robot(budget, chores);
      for (const stop of stops) {
        robot.runUntil(stop);
        const { finished, running, budgetLeft } = model(budget, tasks, stop);
        const started = [...robot.startedAt.keys()].map(({ name }) => Number(name));
        expect(started).toEqual(running === undefined ? finished : [...finished, running]);
        expect(robot.budget).toBe(budgetLeft);
      }
    });
    await fc.assert(agrees, seeded);
  });
});

describe("rules", () => {
  test("the generator checks and copies its input when it is called", () => {
    expect(() => simulate(-1, [])).toThrow(RangeError);
    expect(() => simulate(9, [task(-1, 0)])).toThrow(RangeError);
    const given = [task(2, 0)];
    const run = simulate(9, given);
    given.length = 0;
    expect([...run]).toEqual([{ index: 0, time: 2 }]);
  });

  test("takes the lowest index among equals, whichever arrived first", () => {
    const simulator = new TaskSimulator(99, [task(5, 0), task(2, 3), task(2, 1)]);
    expect(simulator.runUntil(99)).toEqual([0, 1, 2]);
  });

  test("considers a task that arrives as another finishes", () => {
    const simulator = new TaskSimulator(99, [task(5, 0), task(9, 1), task(1, 5)]);
    expect(simulator.runUntil(99)).toEqual([0, 2, 1]);
  });

  test("stops after finishing and before arriving or starting", () => {
    const simulator = new TaskSimulator(9, [task(5, 0), task(1, 1), task(0, 5)]);
    const paused = { finished: [0], budgetLeft: 4, running: undefined, waiting: [1] };
    expect(stateAt(simulator, 5)).toEqual(paused);
    expect(stateAt(simulator, 5)).toEqual(paused);
    expect(simulator.runUntil(6)).toEqual([0, 2, 1]);
  });

  test("starts a task that fits the budget exactly, and none longer", () => {
    expect(new TaskSimulator(7, [task(3, 0), task(4, 0)]).runUntil(99)).toEqual([0, 1]);
    expect(new TaskSimulator(6, [task(3, 0), task(4, 0)]).runUntil(99)).toEqual([0]);
  });

  test("gets through 20,000 empty tasks at one instant", () => {
    const empty = Array.from({ length: 20_000 }, () => task(0, 0));
    expect(new TaskSimulator(0, empty).runUntil(1)).toEqual([...empty.keys()]);
  });
});

describe("callers", () => {
  test.each([-1, NaN, "3", null, undefined])("refuses %o wherever a number belongs", (value) => {
    const bad = value as number;
    expect(() => new TaskSimulator(bad, [])).toThrow("The budget must be");
    expect(() => new TaskSimulator(9, [task(1, 1), task(bad, 1)])).toThrow("length of task 1");
    expect(() => new TaskSimulator(9, [task(1, bad)])).toThrow("arrival of task 0");
    expect(() => new TaskSimulator(9, []).runUntil(bad)).toThrow("The time must be");
  });

  test.each([task(Infinity, 0), task(1, Infinity)])("refuses the endless task %o", (endless) => {
    expect(() => new TaskSimulator(Infinity, [endless])).toThrow("Task 0 could never finish");
  });

  test("refuses to go back in time, and can still go on", () => {
    const simulator = new TaskSimulator(9, [task(5, 8)]);
    simulator.runUntil(5);
    expect(() => simulator.runUntil(4)).toThrow(RangeError);
    expect(simulator.runUntil(13)).toEqual([0]);
  });

  test("neither changes its tasks nor sees later changes to them", () => {
    const first = { length: 2, arrives: 1 };
    const given = [first, task(1, 0)];
    const simulator = new TaskSimulator(9, given);
    expect(given).toEqual([task(2, 1), task(1, 0)]);
    first.length = 99;
    given.pop();
    expect(simulator.runUntil(3)).toEqual([1, 0]);
  });

  test("hands out arrays that belong to the caller", () => {
    const simulator = new TaskSimulator(9, [task(1, 0), task(2, 0)]);
    const earlier = simulator.runUntil(1);
    simulator.runUntil(1).push(99);
    simulator.waiting.pop();
    expect(simulator.runUntil(3)).toEqual([0, 1]);
    expect(earlier).toEqual([0]);
  });
});
