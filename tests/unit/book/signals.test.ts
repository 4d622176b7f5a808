import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { batch, computed, effect, signal } from "../../../examples/signals/library.ts";
import { Sheet } from "../../../examples/signals/sheet.ts";

const SIGNALS = 4;
const index = fc.nat(30);
const recipe = fc.record({
  test: index,
  even: fc.array(index, { maxLength: 3 }),
  odd: fc.array(index, { maxLength: 3 }),
  throwsOn: fc.nat(11),
});
const write = fc.tuple(fc.nat(SIGNALS - 1), fc.nat(3));
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ writes: fc.array(write, { minLength: 1, maxLength: 3 }) }) },
  { weight: 2, arbitrary: fc.record({ read: index }) },
  { weight: 2, arbitrary: fc.record({ start: recipe }) },
  { weight: 1, arbitrary: fc.record({ stop: index }) },
);
const many = (item, maxLength) => fc.array(item, { maxLength, size: "max" });

/** Reads one node, lets it choose which others to read, and sometimes throws. */
function follow({ test, even, odd, throwsOn }, read) {
  const first = read(test);
  const sum = (first % 2 ? odd : even).reduce((total, node) => total + read(node), first) % 12;
  if (sum === throwsOn) throw new Error("unlucky");
  return sum;
}

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return error.errors ? error.errors.map(({ message }) => message) : error.message;
  }
}

/** Plays the steps on the library, and on a model that works everything out at every read. */
function play(recipes, steps, cyclic) {
  const size = SIGNALS + recipes.length;
  const reach = (node) => (cyclic ? size : node);
  const values = Array(SIGNALS).fill(0);
  function naive(node, used = new Set(), path = []) {
    if (node < SIGNALS) return (used.add(node), values[node]);
    if (path.includes(node)) throw new Error("A formula depends on itself.");
    return follow(recipes[node - SIGNALS], (n) => naive(n % reach(node), used, [...path, node]));
  }

  // The signals beneath each computed when it last succeeded, until one of them changes.
  const remembered = new Map();
  const needless = [];
  const nodes = values.map((value) => signal(value));
  for (const [offset, each] of recipes.entries()) {
    const node = SIGNALS + offset;
    const formula = () => {
      if (remembered.has(node)) needless.push(node);
      const value = follow(each, (n) => nodes[n % reach(node)].get());
      const used = new Set();
      naive(node, used);
      remembered.set(node, used);
      return value;
    };
    nodes.push(computed(formula));
  }

  const watchers = [];
  function expectOneRun(watcher) {
    watcher.used = new Set();
    const wanted = outcome(() => follow(watcher.recipe, (n) => naive(n % size, watcher.used)));
    expect(watcher.seen.splice(0)).toEqual([wanted]);
    return typeof wanted === "string" ? [wanted] : [];
  }

  for (const { writes, read, start, stop } of steps) {
    if (writes) {
      const changed = new Set();
      function apply() {
        for (const [node, value] of writes) {
          if (values[node] !== value) changed.add(node);
          for (const [n, used] of remembered)
            if (values[node] !== value && used.has(node)) remembered.delete(n);
          values[node] = value;
          nodes[node].set(value);
        }
      }
      const thrown = outcome(() => (writes.length > 1 ? batch(apply) : apply())) ?? [];
      const woken = watchers.filter(({ used }) => !used.isDisjointFrom(changed));
      expect([thrown].flat().sort()).toEqual(woken.flatMap(expectOneRun).sort());
    } else if (start) {
      const watcher = { recipe: start, seen: [], stop: () => {} };
      outcome(() => {
        watcher.stop = effect(() => {
          watcher.seen.push(outcome(() => follow(start, (n) => nodes[n % size].get())));
          if (typeof watcher.seen.at(-1) === "string") throw new Error(watcher.seen.at(-1));
        });
      });
      if (expectOneRun(watcher).length > 0) watcher.used.clear();
      watchers.push(watcher);
    } else if (read !== undefined) {
      expect(outcome(nodes[read % size].get)).toBe(outcome(() => naive(read % size)));
    } else {
      watchers[stop % watchers.length]?.stop();
      watchers[stop % watchers.length]?.used.clear();
    }
    expect(watchers.flatMap(({ seen }) => seen)).toEqual([]);
    expect(needless).toEqual([]);
  }
}

describe("on random graphs", () => {
  test.each([
    ["without", false],
    ["with", true],
  ])(
    "agrees with recomputing everything, and runs nothing needlessly, %s cycles",
    async (_, cyclic) => {
      const agrees = fc.property(many(recipe, 7), many(step, 40), (r, s) => play(r, s, cyclic));
      await fc.assert(agrees, { seed: 11, numRuns: 250 });
    },
  );

  test("settles effects that write, whatever their order, with one child alive for each", async () => {
    const link = fc.tuple(index, index, index);
    const settles = fc.property(many(link, 6), many(fc.nat(5), 8), (links, inputs) => {
      const nodes = [signal(0), ...links.map(() => signal(0))];
      const sum = ([a, b], at, read) => read(a % (at + 1)) + read(b % (at + 1)) + 1;
      const tick = signal(0);
      let seen = [];
      for (const [at, each] of [...links.entries()].sort((a, b) => a[1][2] - b[1][2])) {
        effect(() => {
          const value = sum(each, at, (n) => nodes[n].get());
          effect(() => void (tick.get(), seen.push([at + 1, value])));
          nodes[at + 1].set(value);
        });
      }
      for (const input of inputs) {
        nodes[0].set(input);
        const wanted = [input];
        for (const [at, each] of links.entries()) wanted.push(sum(each, at, (n) => wanted[n]));
        expect(nodes.map(({ get }) => get())).toEqual(wanted);
        seen = [];
        tick.set(tick.get() + 1);
        expect(seen.sort()).toEqual([...wanted.entries()].slice(1));
      }
    });
    await fc.assert(settles, { seed: 11, numRuns: 150 });
  });
});

describe("a computed", () => {
  test("waits to be read, and remembers even undefined", () => {
    const source = signal(0);
    const formula = vi.fn(() => void source.get());
    const { get } = computed(formula);
    source.set(1);
    expect(formula).toHaveBeenCalledTimes(0);
    get();
    get();
    source.set(2);
    expect(formula).toHaveBeenCalledTimes(1);
  });

  test("recovers after catching a cycle that is broken further along", () => {
    const closed = signal(true);
    const a = computed(() => b.get());
    const b = computed(() => (closed.get() ? c.get() : 7));
    const c = computed(() => outcome(a.get));
    expect(a.get()).toMatch("depends on itself");
    closed.set(false);
    expect(c.get()).toBe(7);
  });

  test("reports no cycle when two formulas swap which of them needs the other", () => {
    const aLeads = signal(true);
    const a = computed(() => (aLeads.get() ? 0 : b.get() + 1));
    const b = computed(() => (aLeads.get() ? a.get() + 1 : 0));
    const seen = [];
    effect(() => seen.push(`${a.get()} ${b.get()}`));
    aLeads.set(false);
    aLeads.set(true);
    expect(seen).toEqual(["0 1", "1 0", "0 1"]);
  });

  test("may not set a signal or start an effect", () => {
    const source = signal(0);
    expect(computed(() => source.set(1)).get).toThrow("may only read");
    expect(computed(() => effect(() => {})).get).toThrow("may only read");
    expect(source.get()).toBe(0);
  });
});

describe("an effect", () => {
  test("runs again after changing what it had read, and not what it read afterwards", () => {
    const [source, other] = [signal(9), signal(0)];
    const doubled = computed(() => source.get() * 2);
    const seen = [];
    effect(() => {
      other.set(seen.length + 1);
      other.get();
      seen.push(doubled.get());
      if (source.get() > 5) source.set(5);
    });
    expect(seen).toEqual([18, 10]);
  });

  test("that never settles is reported, and leaves the others up to date", () => {
    const [count, racing] = [signal(0), signal(false)];
    let shown;
    effect(() => void (shown = count.get()));
    effect(() => void (racing.get() && count.set(count.get() + 1)));
    expect(() => racing.set(true)).toThrow("keep changing");
    expect(shown).toBe(count.get());
    racing.set(false);
    count.set(-1);
    expect(shown).toBe(-1);
  });

  test("can hand a change along a chain of 99 effects, and not of 100", () => {
    function handAlong(length) {
      const nodes = Array.from({ length: length + 1 }, () => signal(0));
      for (let i = 0; i < length; i++) effect(() => nodes[i + 1].set(nodes[i].get()));
      nodes[0].set(7);
      return nodes[length].get();
    }
    expect(handAlong(99)).toBe(7);
    expect(() => handAlong(100)).toThrow("keep changing");
  });

  test("is stopped if its first run sets off another that throws", () => {
    const [alarm, source] = [signal(false), signal(0)];
    effect(() => {
      if (alarm.get()) throw new Error("alarm");
    });
    const work = vi.fn(() => (source.get(), alarm.set(true)));
    expect(() => effect(work)).toThrow("alarm");
    source.set(1);
    expect(work).toHaveBeenCalledTimes(1);
  });

  test("settles when its child changes what it has read, or stops it", () => {
    const source = signal(0);
    const seen = [];
    const stop = effect(() => {
      const value = source.get();
      effect(() => {
        seen.push(value);
        if (value < 2) source.set(value + 1);
        if (value === 9) stop();
      });
    });
    source.set(9);
    source.set(10);
    expect(seen).toEqual([0, 1, 2, 9]);
  });

  test("still runs when a batch throws", () => {
    const source = signal(0);
    const seen = [];
    effect(() => seen.push(source.get()));
    const failing = () => {
      batch(() => source.set(1));
      source.set(2);
      throw new Error("halfway");
    };
    expect(() => batch(failing)).toThrow("halfway");
    expect(seen).toEqual([0, 2]);
  });

  test("stops its child before the child can see a change that ends it", () => {
    const user = signal({ name: "Ada" });
    const seen = [];
    const stop = effect(() => void (user.get() && effect(() => seen.push(user.get().name))));
    user.set(undefined);
    user.set({ name: "Bob" });
    user.set({ name: "Cy" });
    stop();
    user.set({ name: "Di" });
    expect(seen).toEqual(["Ada", "Bob", "Cy"]);
  });

  test("does not depend on what its child reads", () => {
    const source = signal(0);
    const parent = vi.fn(() => void effect(source.get));
    effect(parent);
    source.set(1);
    expect(parent).toHaveBeenCalledTimes(1);
  });

  test("can stop itself during a run, with the children that it starts afterwards", () => {
    const source = signal(0);
    const seen = [];
    const stop = effect(() => {
      if (source.get() === 1) stop();
      effect(() => seen.push(source.get()));
      source.get();
    });
    source.set(1);
    source.set(2);
    stop();
    expect(seen).toEqual([0, 1]);
  });

  test("does not run if it is stopped while it waits its turn", () => {
    const source = signal(0);
    effect(() => void (source.get() && stop()));
    const work = vi.fn(source.get);
    const stop = effect(work);
    source.set(1);
    expect(work).toHaveBeenCalledTimes(1);
  });
});

describe("memory", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  async function isFreed(reference) {
    await setImmediate();
    collect();
    return reference.deref() === undefined;
  }
  /** Hands `use` a function that reads the source, and keeps only a weak hold on it. */
  function lend(source, use) {
    const work = () => source.get();
    use(work);
    return new WeakRef(work);
  }

  test("keeps an effect until it is stopped, and then not even through its stop", async () => {
    const source = signal(0);
    let stop;
    const work = lend(source, (each) => (stop = effect(each)));
    expect(await isFreed(work)).toBe(false);
    stop();
    expect(await isFreed(work)).toBe(true);
    stop();
    source.set(1);
  });

  test("frees an effect that has dropped its last lasting dependency", async () => {
    const source = signal(0);
    let wanted = true;
    const work = lend({ get: () => wanted && source.get() }, effect);
    expect(await isFreed(work)).toBe(false);
    wanted = false;
    source.set(1);
    expect(await isFreed(work)).toBe(true);
    source.set(2);
  });

  test("frees a computed that nothing watches, while its source and reader live on", async () => {
    const source = signal(0);
    const holder = signal(undefined);
    const stop = effect(() => holder.get()?.get());
    const watched = lend(source, (each) => holder.set(computed(each)));
    const readOnce = lend(source, (each) => computed(each).get());
    expect([await isFreed(watched), await isFreed(readOnce)]).toEqual([false, true]);
    holder.set(undefined);
    expect(await isFreed(watched)).toBe(true);
    source.set(1);
    stop();
  });

  test("does not hold a stopped child for as long as its parent lives", async () => {
    const source = signal(0);
    let child;
    const stop = effect(() => void (source.get(), (child = new WeakRef(effect(source.get)))));
    // In a call of its own, or this paused test would itself hold the function that it called.
    const stopChild = () => child.deref()();
    stopChild();
    expect(await isFreed(child)).toBe(true);
    stop();
  });

  test("frees the child from a parent's earlier run", async () => {
    const [source, turn] = [signal(0), signal(0)];
    const children = [];
    effect(() => void (turn.get(), children.push(lend(source, effect))));
    turn.set(1);
    expect([await isFreed(children[0]), await isFreed(children[1])]).toEqual([true, false]);
    source.set(1);
    turn.set(2);
  });
});

test("a chain too deep for the stack throws, and leaves the library working", () => {
  const source = signal(0);
  const chain = [source];
  for (let i = 0; i < 20_000; i++) chain.push(computed(() => chain[i].get() + 1));
  expect(chain.at(-1).get).toThrow(RangeError);
  source.set(1);
  expect(chain[50].get()).toBe(51);
});

test("a sheet lists a new cell once, and does not subscribe the effect that filled it", () => {
  const sheet = new Sheet();
  const seen = [];
  sheet.set("A1", () => sheet.get("B1") + 1);
  effect(() => seen.push([...sheet].join()));
  effect(() => sheet.set("B1", () => 2));
  sheet.set("C1", () => 0);
  expect(seen).toEqual(["A1 = 1", "A1 = 3,B1 = 2", "A1 = 3,B1 = 2,C1 = 0"]);
});
