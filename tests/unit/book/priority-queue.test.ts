import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import type * as heaps from "../../../examples/closures-as-objects/heap.ts";
import { createPriorityQueue } from "../../../examples/closures-as-objects/priority-queue.ts";
import type { PriorityQueue } from "../../../examples/closures-as-objects/queue-type.ts";
import { createTodoList } from "../../../examples/closures-as-objects/todo-factory.ts";

const work = vi.hoisted(() => ({ comparisons: 0 }));

// The real heap, with its comparisons counted, so that cost is measured without a clock.
vi.mock(
  "../../../examples/closures-as-objects/heap.ts",
  async (original): Promise<typeof heaps> => {
    const { createHeap } = await original<typeof heaps>();
    return {
      createHeap: (compare) =>
        createHeap((a, b) => {
          work.comparisons += 1;
          return compare(a, b);
        }),
    };
  },
);

type Pair = [task: unknown, priority: number];

// Few distinct values, so that repeats and ties are common.
const task = fc.constantFrom<unknown>(undefined, null, NaN, 0, "", Symbol("s"), {}, {}, ..."abcd");
const priority = fc.constantFrom(-Infinity, -1, -0, 0, 0.5, 1, 2, 10, Infinity);
const step = fc.record({
  action: fc.constantFrom("add", "add", "add", "remove", "pop"),
  task,
  priority: fc.option(priority, { nil: undefined }),
});

function without(model: Pair[], task: unknown): Pair[] {
  return model.filter(([each]) => !Object.is(each, task));
}

function including(model: Pair[], [task, priority]: Pair): Pair[] {
  const others = without(model, task);
  const ahead = others.filter(([, each]) => each <= priority);
  return [...ahead, [task, priority], ...others.slice(ahead.length)];
}

function numbered(size: number): PriorityQueue<number> {
  return createPriorityQueue(Array.from({ length: size }, (_, n) => [n, (n * 7919) % size]));
}

describe("order", () => {
  test("agrees with a sorted list after every step", async () => {
    const steps = fc.array(step, { maxLength: 80, size: "max" });
    const agrees = fc.property(fc.array(fc.tuple(task, priority)), steps, (initial, steps) => {
      const queue = createPriorityQueue(initial);
      let model = initial.reduce(including, []);
      const has = (task: unknown): boolean => without(model, task).length < model.length;
      for (const { action, task, priority } of steps) {
        if (action === "add") {
          queue.add(task, priority);
          model = including(model, [task, priority ?? 0]);
        } else if (action === "remove" && has(task)) {
          queue.remove(task);
          model = without(model, task);
        } else if (action === "remove") expect(() => queue.remove(task)).toThrow("No such task");
        else if (model.length > 0) expect(queue.pop()).toBe(model.shift()?.[0]);
        else expect(queue.pop).toThrow("The queue is empty");
        expect([queue.size, queue.has(task)]).toEqual([model.length, has(task)]);
        expect([...queue]).toEqual(model.map(([each]) => each));
      }
      for (const [each] of model) expect(queue.pop()).toBe(each);
    });
    await fc.assert(agrees, { seed: 4, numRuns: 200 });
  });

  test("is the same as the sorted array's, which has the same interface", async () => {
    const named = fc.tuple(step, fc.constantFrom("", ..."abcd"));
    const agrees = fc.property(fc.array(named, { maxLength: 60, size: "max" }), (steps) => {
      const [heaped, sorted] = [createPriorityQueue<string>(), createTodoList([])].map((queue) =>
        steps.map(([{ action, priority }, task]) => {
          try {
            return [queue[action](task, priority), queue.size, queue.has(task), [...queue]];
          } catch (error) {
            return String(error);
          }
        }),
      );
      expect(sorted).toEqual(heaped);
    });
    await fc.assert(agrees, { seed: 4, numRuns: 100 });
  });

  test("pops a deep heap in order", () => {
    const queue = numbered(2000);
    const priorities = Array.from({ length: 2000 }, () => (queue.pop() * 7919) % 2000);
    expect(priorities).toEqual([...priorities.keys()]);
  });

  test("prints its live tasks in order", () => {
    const queue = createPriorityQueue<unknown>([["play", 1]]);
    queue.add(Symbol("fish"), 5);
    queue.add("play", 10);
    expect(`${queue}`).toBe("PriorityQueue(Symbol(fish): 5, play: 10)");
    expect(inspect(queue)).toBe(`${queue}`);
  });
});

describe("callers", () => {
  test.each([NaN, "1", null, 1n])("refuses the priority %o and changes nothing", (bad) => {
    const queue = createPriorityQueue([["a", 1]]);
    expect(() => queue.add("a", bad as number)).toThrow(RangeError);
    expect(() => queue.add("b", bad as number)).toThrow(RangeError);
    expect([queue.size, `${queue}`]).toEqual([1, "PriorityQueue(a: 1)"]);
    expect(() => createPriorityQueue([["a", bad as number]])).toThrow(RangeError);
  });

  test("ignores later changes to the initial pairs", () => {
    const pair: Pair = ["a", 1];
    const pairs = [pair];
    const queue = createPriorityQueue(pairs);
    pair[1] = 9;
    pairs.push(["b", 0]);
    expect(`${queue}`).toBe("PriorityQueue(a: 1)");
  });

  test("loops over the tasks as they stood when the loop began", () => {
    const queue = createPriorityQueue(new Map(Object.entries({ a: 1, b: 2 })));
    const loop = queue[Symbol.iterator]();
    queue.remove("a");
    queue.add("c");
    expect([...Iterator.from(loop)]).toEqual(["a", "b"]);
  });
});

describe("cost", () => {
  const workloads: Record<string, (queue: PriorityQueue<number>, n: number) => unknown> = {
    "adding a new most urgent task": (queue, n) => queue.add(-1 - n, -1 - n),
    reprioritising: (queue, n) => queue.add(n % queue.size, -n),
    "popping and adding again": (queue, n) => queue.add(queue.pop(), n),
    removing: (queue, n) => queue.has(n) && queue.remove(n),
    popping: (queue) => queue.size > 0 && queue.pop(),
  };

  test.each(Object.entries(workloads))("%s takes O(log n) comparisons", (_, act) => {
    for (const size of [64, 8192]) {
      const queue = numbered(size);
      work.comparisons = 0;
      // Long enough to include the sweeps.
      for (let n = 0; n < 3 * size; n++) act(queue, n);
      expect(work.comparisons).toBeGreaterThan(0);
      expect(work.comparisons / (3 * size)).toBeLessThan(4 * Math.log2(size));
    }
  });

  // V8 leaves each deleted key in its bucket, so setting it again takes up to n hidden steps.
  test("never deletes from its map when one task keeps coming back", () => {
    const queue = numbered(100);
    const deletes = vi.spyOn(Map.prototype, "delete");
    for (let n = 0; n < 100; n++) queue.add(queue.pop(), -1);
    const count = deletes.mock.calls.length;
    deletes.mockRestore();
    expect(count).toBe(0);
  });
});

describe("memory", () => {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");

  function bytesInUse(): number {
    collect();
    return process.memoryUsage().heapUsed;
  }

  test("stays bounded when one task is reprioritised a million times", () => {
    const queue = numbered(100);
    const before = bytesInUse();
    for (let n = 0; n < 1_000_000; n++) queue.add(0, n);
    // Keeping every entry would take about 60 MB.
    expect(bytesInUse() - before).toBeLessThan(2_000_000);
    expect(queue.size).toBe(100);
  });

  test.each(["remove", "pop"] as const)("lets go of tasks that leave by %s", async (leave) => {
    const queue = createPriorityQueue<object>();
    for (let n = 0; n < 10; n++) queue.add({}, Infinity);
    const departed = Array.from({ length: 10_000 }, (_, n) => {
      const task = {};
      queue.add(task, n);
      queue[leave](task);
      return new WeakRef(task);
    });
    // A WeakRef holds its target until the current job has ended.
    await setImmediate();
    collect();
    expect(departed.filter((task) => task.deref()).length).toBeLessThanOrEqual(queue.size);
  });
});
