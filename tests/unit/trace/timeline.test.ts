import { describe, expect, test } from "vitest";
import { visible } from "../../../src/trace/visible.ts";
import { run } from "./realm.ts";
import { follow, slotsOf, titled } from "../../support/traced.ts";

const traceOf = async (code, host = {}) => (await run(code, host)).trace;
const events = ({ steps }) => steps.map(({ event, line }) => `${event} ${line ?? ""}`.trim());

async function crossingsOf(code) {
  const { crossings, lanes } = await traceOf(code);
  return crossings.map(
    ({ from, to, label }) => `${lanes[from].name} > ${lanes[to].name}: ${label}`,
  );
}

describe("crossings", () => {
  test("shows what goes into a generator and what comes out", async () => {
    const code = `function* echo(n) { try { while (true) n += yield n; } catch { return 3; } }
      const g = echo(3);
      g.next(); g.next(5); g.throw(new RangeError()); g.next();`;
    expect(await crossingsOf(code)).toEqual([
      "module > echo(3): next()",
      "echo(3) > module: yield 3",
      "module > echo(3): next(5)",
      "echo(3) > module: yield 8",
      "module > echo(3): throw(RangeError)",
      "echo(3) > module: return 3",
    ]);
  });

  test("follows a spread, a loop that is left, and a yield*", async () => {
    const code = `function* inner() { yield [1, "a"]; }
      function* outer() { yield* inner(); }
      [...inner()];
      for (const each of outer()) break;`;
    expect(await crossingsOf(code)).toEqual([
      "module > inner(): next()",
      'inner() > module: yield [1, "a"]',
      "module > inner(): next()",
      "inner() > module: return",
      "module > outer(): next()",
      "outer() > inner(): next()",
      'inner() > outer(): yield [1, "a"]',
      'outer() > module: yield [1, "a"]',
      "module > outer(): return()",
      "outer() > inner(): return()",
      "inner() > outer(): return",
      "outer() > module: return",
    ]);
  });

  test("follows awaits, callbacks and timers through the event loop", async () => {
    const code = `async function work(n) { await n; await Promise.reject("no"); }
      setTimeout(function late() {}, 10);
      work(5).catch((why) => 0);`;
    expect(await crossingsOf(code)).toEqual([
      "module > work(5): work(5)",
      "work(5) > module: await",
      "module > event loop: end",
      "event loop > work(5): resume with 5",
      "work(5) > event loop: await",
      'event loop > work(5): throw "no"',
      'work(5) > event loop: throw "no"',
      'event loop > catch callback, line 3: call("no")',
      "catch callback, line 3 > event loop: return 0",
      "event loop > late: timer, 10 ms",
      "late > event loop: return",
    ]);
  });

  test("follows a for await into an async generator, and the timer that wakes it", async () => {
    const code = `async function* pages() { await new Promise((go) => setTimeout(go, 5)); yield 7; }
      for await (const page of pages());`;
    expect((await crossingsOf(code)).slice(0, 9)).toEqual([
      "module > pages(): next()",
      "pages() > module: await",
      "module > event loop: await",
      "event loop > timer: timer, 5 ms",
      "timer > event loop: return",
      "event loop > pages(): resume",
      "pages() > event loop: yield 7",
      "event loop > module: resume with 7",
      "module > pages(): next()",
    ]);
  });

  test.each([
    "for await (const n of [1]);",
    "await using resource = { [Symbol.asyncDispose]: other };",
  ])("takes a call off the stack where %s waits, before the next call is made", async (body) => {
    const { steps } = await traceOf(`async function read() { ${body} }
      function other() {}
      read(), other();`);
    const stacks = new Set(steps.map(({ stack }) => stack.map(({ name }) => name).join()));
    expect([...stacks]).toEqual(expect.arrayContaining(["module,read", "module,other", "read"]));
  });
});

describe("what is waiting", () => {
  test("lists microtasks from when they are queued, in the order in which they run", async () => {
    const { steps } = await traceOf(`const { promise, resolve } = Promise.withResolvers();
      promise.then(function first() {}).then(function chained() {});
      queueMicrotask(function second() {});
      (async function third() { await null; })();
      resolve();
      0;`);
    const queued = (line) => steps.find((step) => step.line === line).microtasks;
    expect(queued(3)).toEqual([]);
    expect(queued(6)).toEqual(["second", "third resumes, line 4", "first"]);
  });

  test("holds back a timer that only the recorder's slowness has brought due first", async () => {
    const code = `const cleared = setTimeout(() => console.log("cleared"), 5);
      setTimeout(() => console.log("second"), 10);
      setTimeout(() => console.log("third"), 10);
      setTimeout(() => (console.log("first"), clearTimeout(cleared)));`;
    const stopped = class extends Date {
      static now = () => 0;
    };
    const { output } = await run(code, { lag: 20, globals: { Date: stopped } });
    expect(output).toBe("first\nsecond\nthird\n");
  });

  test("lists timers soonest first, until they fire or are cleared", async () => {
    const { steps } = await traceOf(`setTimeout(function slow() {}, 20);
      const id = setInterval(function quick() {}, 5);
      clearInterval(id);
      0;`);
    expect(steps.map(({ timers }) => timers.join("; "))).toEqual([
      "",
      "slow, after 20 ms",
      "quick, every 5 ms; slow, after 20 ms",
      "slow, after 20 ms",
      "slow, after 20 ms",
      "",
      "",
    ]);
  });
});

describe("steps", () => {
  test("keeps a call's id across a pause, and shows what it yields and receives", async () => {
    const trace = await traceOf(
      "function* g() {\nyield 1;\n}\nconst a = g();\na.next();\na.next(2);",
    );
    expect(events(trace).join()).toBe(
      "start 4,start 5,start 2,yield 2,start 6,resume 2,return 3,end",
    );
    const [paused, resumed] = [trace.steps[3], trace.steps[5]];
    expect([paused, resumed].map((step) => slotsOf(titled(step, "g")[0]))).toEqual([
      { yields: "1" },
      { receives: "2" },
    ]);
    expect(resumed.stack.at(-1).id).toBe(paused.stack.at(-1).id);
    expect(resumed.stack.map(({ line }) => line)).toEqual([6, 2]);
  });

  test("gives an error one step, where it is thrown and before any clean-up", async () => {
    const code =
      "function f() {\ntry {\nnull.x;\n} finally {\n0;\n}\n}\ntry {\nf();\n} catch {\n0;\n}";
    expect(events(await traceOf(code)).join()).toBe("start 9,start 3,throw 3,start 5,start 11,end");
  });

  test("ends with the error that a declaration at the top level throws", async () => {
    const trace = await traceOf("const a = 1;\nconst b = a.b.c;");
    expect(events(trace).join()).toBe("start 1,start 2,throw 2,end");
    expect(follow(trace.steps[2], "throws").title).toBe("TypeError");
  });

  test.each([
    [
      "a loop that changes nothing",
      "for (let n = 0; n < 1e4; n++) while (Math.random() < 0.5);",
      1000,
    ],
    ["endless recursion", "const down = (n) => down(n + 1); try { down(0); } catch {}", 201],
    ["a setter that calls itself", "try { ({ set a(v) { this.a = v; } }).a = 1; } catch {}", 200],
  ])("hands over the first steps of %s at once, and runs on", async (_, code, length) => {
    const { trace, printedBy, output } = await run(`${code}\nconsole.log("after");`, {});
    expect([trace.steps.length, trace.isCut, printedBy, output]).toEqual([
      length,
      true,
      "",
      "after\n",
    ]);
    expect(trace.steps.at(-1).boxes.length).toBeLessThan(30);
  });

  test("gives the reason why code cannot be recorded", async () => {
    expect(await traceOf('\neval("1");')).toEqual({
      reason: expect.stringContaining("eval"),
      line: 2,
    });
    expect((await run("\nwith (Math) PI;", {}, "script")).trace).toEqual({
      reason: expect.stringContaining('"with"'),
      line: 2,
    });
    const code =
      'Object.defineProperty(Object.prototype, "get", { get() { console.log("seen"); } });\nconst o = { m() {} };';
    const { trace, output } = await run(code, {});
    expect([trace.reason, output]).toEqual([expect.stringContaining("recorder failed"), ""]);
  });
});

describe("scopes", () => {
  test("gives functions made in defaults and in the body one scope for each call", async () => {
    const { steps } =
      await traceOf(`const make = (n, up = () => n++, read = () => n) => [up, read, () => n];
      const [a, b] = [make(1), make(1)];
      a[0]();`);
    const kept = (name) => [0, 1, 2].map((index) => follow(steps.at(-1), `${name} ${index} ^`));
    expect([new Set(kept("a")).size, new Set([...kept("a"), ...kept("b")]).size]).toEqual([1, 2]);
    expect([kept("a")[0], kept("b")[0]].map(slotsOf)).toEqual([{ n: "2" }, { n: "1" }]);
  });

  test("draws a class that has a field named get", async () => {
    const { steps } =
      await traceOf(`class Cell { get; constructor(value) { this.get = () => value; } }
      const cell = new Cell(4);`);
    expect(follow(steps.at(-1), "cell get ^ value")).toBe("4");
  });
});

test("records the program's own prototypes, and no built-in one", async () => {
  const code = `class Animal { speak() {} }
    class Dog extends Animal { get loud() {} }
    const [rex, fido, base] = [new Dog(), new Dog(), { items: [] }];
    const heir = Object.create(base), failure = new (class Oops extends Error {})();`;
  const end = (await traceOf(code)).steps.at(-1);
  const chain = (box) =>
    box ? [box, ...chain(end.boxes.find(({ id }) => id === box.inherits))] : [];
  const told = (name) =>
    chain(follow(end, name)).map((box) => `${box.title}: ${Object.keys(slotsOf(box))}`);
  expect(told("rex")).toEqual(["Dog: ", "Dog.prototype: get loud", "Animal.prototype: speak"]);
  expect(follow(end, "fido").inherits).toBe(follow(end, "rex").inherits);
  expect(told("heir")).toEqual(["object: ", "object: items"]);
  expect(told("failure")).toEqual(["Oops: ", "Oops.prototype: "]);
  expect(visible(end).boxes.filter((box) => box.inherits)).toEqual([]);
});
