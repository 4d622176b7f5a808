import { describe, expect, test } from "vitest";
import { follow, slotsOf, titled } from "../../support/traced.ts";
import { stepped } from "./realm.ts";

describe("calls", () => {
  test("gives two closures from one call one scope, and two equal calls two", async () => {
    const { end } = await stepped(`const make = (n) => ({ up: () => n++, read: () => n });
      const [a, b] = [make(0), make(0)];`);
    expect(follow(end, "a up ^")).toBe(follow(end, "a read ^"));
    expect(follow(end, "a up ^")).not.toBe(follow(end, "b up ^"));
    expect(titled(end, "make").map(slotsOf)).toEqual([{ n: "0" }, { n: "0" }]);
  });

  test("shows a returned call's scope only while something holds it", async () => {
    const { at, end } = await stepped(`function make(kept, dropped) { return () => kept; }
      let f = make(1, 2);
      f = null;`);
    const [during] = titled(at(1)[0], "make");
    const [after] = titled(at(3)[0], "make");
    expect(slotsOf(during)).toEqual({ kept: "1", dropped: "2" });
    expect(slotsOf(after)).toEqual({ kept: "1" });
    expect(after.id).toBe(during.id);
    expect(titled(end, "make")).toEqual([]);
  });

  test("keeps what V8 keeps: a sibling's variables, and no scope that nothing mentions", async () => {
    const { end } = await stepped(`function shared(a, b) { (() => b)(); return () => a; }
      function bare(a) { return () => 0; }
      const skips = (a) => (b) => () => a;
      const [f, g, h] = [shared(1, 2), bare(1), skips(1)(2)];`);
    expect(slotsOf(follow(end, "f ^"))).toEqual({ a: "1", b: "2" });
    expect(follow(end, "g ^")).toBeUndefined();
    expect(slotsOf(follow(end, "h ^"))).toEqual({ a: "1" });
  });

  test("gives each level of a recursion its own scope on the stack", async () => {
    const { at } = await stepped(`function down(n) {
      if (n === 0)
        return 0;
      return down(n - 1);
    }
    down(2);`);
    const [{ stack, boxes }] = at(3);
    expect(stack.map(({ name }) => name)).toEqual(["module", "down", "down", "down"]);
    const scopes = stack.slice(1).map(({ scope }) => boxes.find(({ id }) => id === scope));
    expect(scopes.map(slotsOf)).toEqual([{ n: "2" }, { n: "1" }, { n: "0" }]);
  });

  test.each([
    ["default and rest parameters", "(x = 0, ...r) => { const y = 2; return () => x + y; }"],
    ["a default function", "(x, y = 2, f = () => 0) => () => x + y"],
    ["a pattern", "(n) => (({ x }, [y]) => () => x + y)({ x: n }, [2])"],
    ["a catch clause", "(n) => { try { throw n; } catch (x) { let y = 2; return () => x + y; } }"],
    ["a switch", "(n) => { switch (n) { case 1: let x = n, y = 2; return () => x + y; } }"],
    ["a named expression", "function me(x) { var y = 2; return () => me && x + y; }"],
    ["a constant loop", "(n) => { for (const x = n, y = 2; ; ) return () => x + y; }"],
    ["a static block", "(n) => class { static { let x = n, y = 2; this.f = () => x + y; } }.f"],
  ])("draws the variables of %s as one scope for each run", async (_, make) => {
    const { end } = await stepped(`const make = ${make};\nconst [f, g] = [make(1), make(1)];`);
    expect(slotsOf(follow(end, "f ^"))).toEqual({ x: "1", y: "2" });
    expect(follow(end, "f ^")).not.toBe(follow(end, "g ^"));
  });

  test("shows the `this` that an arrow keeps, in a method or a field", async () => {
    const { end } = await stepped(`class Base {}
      class Box extends Base {
        field = () => this
        constructor() { super(); this.made = () => this; }
        plain() { this.n = 1; return () => 0; }
      }
      const box = new Box();
      const plain = box.plain();
      console.log(box.field.name);`);
    expect(follow(end, "box field ^ this")).toBe(follow(end, "box"));
    expect(follow(end, "box made ^ this")).toBe(follow(end, "box"));
    expect(follow(end, "plain ^")).toBeUndefined();
  });
});

describe("loops", () => {
  const loop = (head, body = "all.push(() => i);") => `const all = [];\nfor (${head}) ${body}`;
  const kept = (end) => ["0", "1", "2"].map((index) => follow(end, `all ${index} ^`));

  test.each([
    ["the module", loop("var i = 0; i < 3; i++")],
    ["a call", `const all = (() => { ${loop("var i = 0; i < 3; i++")} return all; })();`],
  ])("gives a var loop in %s one shared variable", async (_, code) => {
    const scopes = kept((await stepped(code)).end);
    expect(new Set(scopes).size).toBe(1);
    expect(slotsOf(scopes[0]).i).toBe("3");
  });

  test.each([
    ["let i = 0; i < 3; i++"],
    ["let i = -1; ++i < 3; "],
    ["let i = 0; ; i++", "{ if (i === 3) break; all.push(() => i); continue; }"],
    ["let i = 0; all.push(() => i) < 3; i++", ";"],
    ["const i of [0, 1, 2]"],
    ["const [i] of [[0], [1], [2]]", "{ all.push(() => i) }"],
    ["const key in [5, 6, 7]", "{ const i = +key; all.push(() => i); }"],
    ["let n = 0; n < 3; n++", "{ const i = n; all.push(() => i); }"],
  ])("gives each turn of for (%s) its own variable", async (head, body) => {
    const { end } = await stepped(loop(head, body));
    expect(kept(end).map(slotsOf)).toEqual([{ i: "0" }, { i: "1" }, { i: "2" }]);
    expect(titled(end, "loop turn")).toHaveLength(3);
  });

  test("gives a function made in a loop's head a variable that no turn changes", async () => {
    const { end } = await stepped(`let first, turn;
      for (let i = (first = () => i, 0); i < 1; i++) { turn = () => i; i = 5; }`);
    expect([follow(end, "first ^ i"), follow(end, "turn ^ i")]).toEqual(["0", "5"]);
  });
});

describe("generators", () => {
  const code = `function* count(from) {
      yield "ready";
      for (let n = from; n < from + 2; n++) {
        const sent = yield n;
      }
    }
    const [a, b] = [count(1), count(1)];
    a.next();
    a.next();
    a.next("stale");
    b.return();`;

  test("shows a paused generator's locals and the yield where it waits", async () => {
    const { at, end } = await stepped(code);
    expect(follow(at(9)[0], "a")).toMatchObject({ state: "paused on line 2", at: 'yield "ready"' });
    expect(follow(end, "a")).toMatchObject({ state: "paused on line 4", at: "yield n" });
    expect(slotsOf(follow(end, "a ^"))).toEqual({ n: "2", sent: "not ready" });
    expect(slotsOf(follow(end, "a ^ ^"))).toEqual({ from: "1" });
  });

  test("gives a generator one scope from its making to its end, and none after", async () => {
    const { at, end } = await stepped(code);
    const [made, running, paused] = [at(8)[0], at(2)[0], at(9)[0]];
    expect([made, running].map((step) => follow(step, "a").state)).toEqual([
      "not started",
      "running",
    ]);
    expect(new Set([made, running, paused].map((step) => follow(step, "a ^").id)).size).toBe(1);
    expect(running.stack.at(-1).scope).toBe(follow(made, "a ^").id);
    expect(follow(made, "b ^")).not.toBe(follow(made, "a ^"));
    expect(follow(end, "b").state).toBe("finished");
    expect(follow(end, "b ^")).toBeUndefined();
  });

  test("shows a new generator's parameters, and no outer variable of the same name", async () => {
    const { end } = await stepped(`const unused = "outer";
      function* pair({ a }, b = 2) { var unused; let later; yield () => a; }
      const fresh = pair({ a: 1 });`);
    expect(slotsOf(follow(end, "fresh ^"))).toEqual({ a: "1", b: "2" });
  });

  test("shows a generator that only a loop holds, until the loop is left", async () => {
    const { at, end } = await stepped(`function* count(n) { while (true) yield n++; }
      for (const n of count(1))
        if (n === 2) break;`);
    const [generator] = titled(at(3).at(-1), "generator");
    const [scope] = titled(at(3).at(-1), "count");
    expect(generator).toMatchObject({ state: "paused on line 1", keeps: scope.id });
    expect(slotsOf(scope)).toEqual({ n: "3" });
    expect(titled(at(1)[0], "generator")).toMatchObject([{ state: "running", keeps: scope.id }]);
    expect(end.boxes).toHaveLength(1);
  });

  test("shows an async generator that waits", async () => {
    const { end } = await stepped(`async function* ticks(n) { while (true) yield await n++; }
      const clock = ticks(1);
      await clock.next();`);
    expect(follow(end, "clock").state).toBe("paused on line 1");
    expect(follow(end, "clock ^ n")).toBe("2");
  });
});

describe("waiting", () => {
  test("shows the scope that a timer holds until it has fired", async () => {
    const { at, end, output } = await stepped(`function later(word) {
        setTimeout(() =>
          console.log(word), 5);
      }
      later("late");
      console.log("early");`);
    const [waiting] = at(6);
    expect(titled(waiting, "timer")).toHaveLength(1);
    expect(titled(waiting, "later").map(slotsOf)).toEqual([{ word: '"late"' }]);
    expect(output.slice(0, at(3)[0].printed)).toBe("early\n");
    expect(at(3)[0].stack.map(({ name }) => name)).toEqual(["setTimeout callback, line 2"]);
    expect(end.boxes.map(({ title }) => title)).toEqual(["module"]);
  });

  test("shows an async call while it awaits, as it now is, and not after it fails", async () => {
    const { at, end } = await stepped(`let poke;
      async function work(own, shared) {
        poke = () => shared++;
        await (own = 5);
        poke = null;
        await Promise.reject(own);
      }
      const done = work(1, 1).catch(() => {});
      poke();
      await done;`);
    const [waiting] = titled(at(10)[0], "work");
    expect(waiting).toMatchObject({ state: "waiting on line 4", at: "await (own = 5)" });
    expect(slotsOf(waiting)).toEqual({ own: "5", shared: "2", settles: expect.any(Number) });
    expect(titled(at(5)[0], "work")).toEqual([expect.objectContaining({ id: waiting.id })]);
    expect(titled(at(5)[0], "work")[0].state).toBeUndefined();
    expect(titled(end, "work")).toEqual([]);
  });
});
