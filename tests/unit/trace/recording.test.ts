import { describe, expect, test } from "vitest";
import { readChapter } from "../../../src/chapter/read.ts";
import { checkChapters } from "../../../src/execute/check.ts";
import { fence, project } from "../../support/project.ts";
import { checkLast, follow, slotsOf, titled, traced } from "../../support/traced.ts";
import { stepped } from "./realm.ts";

describe("steps", () => {
  test("gives each step its line, its stack and the output so far", async () => {
    const { steps, output } = await traced(
      `interface Unseen {}
      function twice(n: number): number {
        return 2 * n;
      }
      console.log("é😀");
      console.log(twice(4));`,
      { language: "ts" },
    );
    const told = steps.map(({ event, line, stack, printed }) => [
      `${event} ${line} in ${stack.map(({ name }) => name)}`,
      output.slice(0, printed),
    ]);
    expect(told).toEqual([
      ["start 5 in module", ""],
      ["start 6 in module", "é😀\n"],
      ["start 3 in module,twice", "é😀\n"],
      ["return 3 in module,twice", "é😀\n"],
      ["continue 6 in module", "é😀\n"],
      ["end undefined in ", "é😀\n8\n"],
    ]);
    expect(slotsOf(titled(steps[3], "twice")[0])).toEqual({ n: "4", returns: "8" });
  });

  test.each(["const n of [1, 2]", "const n in [1, 2]", "let n = 0; n < 2; n++"])(
    "goes back to the head of for (%s) after a continue",
    async (head) => {
      const { steps } = await stepped(`for (${head}) {\n  continue;\n}`);
      expect(steps.map(({ line }) => line).join()).toMatch(/1,2,(1,)+2,1/);
    },
  );

  test("shows the end, or the last time that the chosen line starts", async () => {
    const code = "let sum = 0;\nfor (const n of [1, 2, 4])\n  sum += ((x) => x)(n);";
    const whole = await traced(code);
    expect(whole.steps[whole.shown]).toBe(whole.end);
    const { steps, shown } = await traced(code, { options: "trace=3" });
    expect(follow(steps[shown], "sum")).toBe("3");
    expect(steps[shown].stack).toHaveLength(1);
  });

  test("returns from a line that ran, or else from the closing brace", async () => {
    const { steps } = await stepped(
      "const f = (n) =>\nn\n? 1\n: 2;\nfunction g() {\nf(1);\n}\ng();",
    );
    expect(steps.filter(({ event }) => event === "return").map(({ line }) => line)).toEqual([2, 7]);
  });

  test("marks a variable as not ready until its declaration has run", async () => {
    const { at } = await stepped(
      "function f() {\nconst a = 1;\nlet b;\nreturn;\n}\nconst c = f();",
    );
    const seen = [2, 3, 4].map((line) => Object.values(slotsOf(titled(at(line)[0], "f")[0])));
    expect(seen).toEqual([
      ["not ready", "not ready"],
      ["1", "not ready"],
      ["1", "undefined"],
    ]);
    expect(at(4)[0].boxes[0].slots).toEqual([{ name: "c", value: "not ready", role: "not ready" }]);
  });

  test("records up to an error that ends the run", async () => {
    const code = 'const n = 1;\nthrow new RangeError("no");';
    const { steps, end } = await traced(code, { options: "trace throws" });
    expect(steps.at(-2)).toMatchObject({ event: "throw", line: 2 });
    expect(follow(steps.at(-2), "throws message")).toBe('"no"');
    expect(slotsOf(end.boxes[0])).toEqual({ n: "1" });
  });

  test.each(["", "// nothing", "#!/usr/bin/env node\nlet a", "let a = '\u2028'; a"])(
    "records the module %j",
    async (code) => {
      const { steps } = await traced(code);
      expect(steps.at(-1).event).toBe("end");
      expect(steps.slice(0, -1).every(({ line }) => line === code.split("\n").length)).toBe(true);
    },
  );

  test("steps over an imported block, and draws the scopes that it made", async () => {
    const before = fence("name=maker", "\n\n\n\nexport const make = (n) => () => n;", "js");
    const code = 'import { make } from "./maker.js";\nconst [f, g] = [make(1), make(1)];';
    const { steps, end } = await traced(code, { before });
    expect(new Set(steps.map(({ line }) => line))).toEqual(new Set([2, undefined]));
    expect(follow(end, "f ^ n")).toBe("1");
    expect(follow(end, "f ^")).not.toBe(follow(end, "g ^"));
  });

  test("gives compiled code the fence's lines, and none of the compiler's names", async () => {
    const { steps, at, end } = await traced(
      `enum Size { Small }
      const same = <F,>(method: F, _: unknown): F => method;
      class Cup {
        constructor(readonly size: Size) {}
        @same fill(amount: number): number {
          return amount;
        }
      }
      const cup = new Cup(Size.Small);
      cup.fill(3);`,
      { language: "ts" },
    );
    expect(slotsOf(titled(at(6)[0], "fill")[0])).toEqual({ amount: "3" });
    expect(steps.at(-2).line).toBe(6);
    expect(follow(end, "cup size")).toBe("0");
    expect(JSON.stringify(steps)).not.toMatch(/"_\w|__|\$wo/);
  });
});

describe("values", () => {
  test("shows private fields, collections, and what a bound function holds", async () => {
    const { end } = await stepped(`class Safe { #code = 7n; open = -0; #peek() {} }
      const safe = new Safe();
      const map = new Map([["k", safe], [safe, NaN]]), set = new Set([safe]), holes = [, 1];
      const bound = function (a) {}.bind(safe, "x");`);
    const safe = follow(end, "safe");
    expect([safe.title, slotsOf(safe)]).toEqual(["Safe", { open: "-0", "#code": "7n" }]);
    expect(slotsOf(follow(end, "map"))).toEqual({ '"k"': safe.id, key: safe.id, value: "NaN" });
    expect(follow(end, "set").slots).toEqual([{ name: "", value: safe.id }]);
    expect(slotsOf(follow(end, "holes"))).toEqual({ 0: "empty", 1: "1" });
    expect(slotsOf(follow(end, "bound"))).toMatchObject({ this: safe.id, 0: '"x"' });
  });

  test("shows how a promise stands, and leaves a rejection unhandled", async () => {
    const code = `const box = {};
      const all = [new Promise(() => {}), Promise.resolve("it's"), Promise.resolve(box), Promise.reject(0)];`;
    const { end } = await traced(code, { options: "trace throws" });
    const promises = [0, 1, 2, 3].map((index) => follow(end, `all ${index}`));
    expect(promises.map((each) => [each.state, Object.values(slotsOf(each))[0]])).toEqual([
      ["pending", undefined],
      ["fulfilled", `"it's"`],
      ["fulfilled", follow(end, "box").id],
      ["rejected", "0"],
    ]);
  });

  test("abbreviates long values, big collections and long chains", async () => {
    const before = fence(
      "name=chain",
      "export let chain = null;\nfor (let n = 0; n < 1000; n++) chain = { next: chain };",
      "js",
    );
    const code = `import { chain } from "./chain.js";
      const text = "😀".repeat(1e5), list = new Array(1e5).fill(0), set = new Set(list.keys());`;
    const { end } = await traced(code, { before });
    expect(follow(end, "text")).toBe(`"${"😀".repeat(117)}…"`);
    expect(follow(end, "list").slots.slice(5)).toEqual([
      { name: "5", value: "0" },
      { name: "", value: "99993 more", role: "gap" },
      { name: "99999", value: "0" },
    ]);
    expect(follow(end, "set")).toMatchObject({ slots: { length: 6 }, more: 1e5 - 6 });
    expect(end.boxes).toHaveLength(33);
    expect(slotsOf(end.boxes.at(-1))).toEqual({ next: "…" });
  });

  test("names a call that has no name after what it was given to, or else its parameters", async () => {
    const { steps } = await stepped(
      "function run(p) { return p.then((a) => ((b) => b)(a)); }\nawait run(Promise.resolve());",
    );
    const callers = new Set(steps.flatMap(({ stack }) => stack.map(({ name }) => name)));
    expect(callers).toEqual(new Set(["module", "run", "then callback, line 1", "(b) => …"]));
  });

  test("shows nothing of the runtime's insides or of this machine", async () => {
    const folder = project();
    const code = `import { EventEmitter } from "node:events";
      const all = [new URL("a:b"), new EventEmitter(), console, console.log, process, new WeakMap()];
      const timer = setTimeout(() => {}), here = process.cwd();
      [1].forEach(() => {});`;
    const { steps } = (await checkLast(folder, fence("trace", code, "js"))).outcome.trace;
    const end = steps.at(-1);
    expect(end.boxes.slice(1).filter(({ slots }) => slots.length > 0)).toEqual([
      follow(end, "all"),
    ]);
    expect(follow(end, "here")).toBe('"."');
    const callers = new Set(steps.flatMap(({ stack }) => stack.map(({ name }) => name)));
    expect(callers).toEqual(
      new Set(["module", "forEach callback, line 4", "setTimeout callback, line 3"]),
    );
  });
});

describe("recording changes nothing", () => {
  // With `varies`, a difference is no problem, so the recorded output speaks for itself.
  test("calls no getter, trap or conversion", async () => {
    const before = fence(
      "name=spies",
      `const spy = (name) => () => void console.log(name);
      const traps = new Proxy({}, { get: (_, trap) => spy(trap) });
      const watched = (object, ...keys) => {
        for (const key of keys) Object.defineProperty(object, key, { get: spy(key), enumerable: true });
        return object;
      };
      export const objects = [
        new Proxy({}, traps), new Proxy(() => {}, traps), Object.create(new Proxy({}, traps)),
        watched({}, "a", "constructor", "length", "splice", "toString", Symbol.toStringTag),
        watched([], 0), watched(new Map(), "size", "entries", Symbol.iterator),
        watched(() => {}, "name"),
        new (class { get #secret() { spy("private")(); } })(),
        watched(new Error(), "stack", "code", "name", "message"),
      ];`,
      "js",
    );
    const code =
      'import { objects } from "./spies.js";\nfor (const each of objects) (() => each)();';
    const { output, end } = await traced(code, { before, options: "trace varies" });
    expect(output).toBe("");
    expect(follow(end, "objects 0").title).toBe("Proxy");
    expect(follow(end, "objects 3").slots[0].name).toBe("get a");
  });

  test("keeps functions' names and source, and the order of promises and timers", async () => {
    const { output } = await traced(`const f = async (a, b = 1) => await(a);
      console.log(f.name, f.length, String(f), Object.keys(globalThis).length > 0);
      setTimeout(() => console.log("timer"));
      f().then(() => console.log("f"));
      Promise.resolve().then(() => console.log(1)).then(() => console.log(2));`);
    expect(output).toBe("f 1 async (a, b = 1) => await(a) true\n1\nf\n2\ntimer\n");
  });

  test("keeps what a module exports, and the names of its defaults", async () => {
    const before =
      fence("name=arrow", "export default () => {};\nexport const a = 1, b = 2;", "js") +
      fence("name=plain", "export default function* () { yield 1; }", "js");
    const code = `import * as all from "./arrow.js"; import plain from "./plain.js";
      console.log(Object.keys(all).join(), all.default.name, plain.name, ...plain());`;
    const { output } = await traced(code, { before, options: "timeline" });
    expect(output).toBe("a,b,default default default 1\n");
  });

  test("caches the recording with the result", async () => {
    const folder = project();
    const text = fence("trace", "const n = 1;");
    const first = await checkLast(folder, text);
    const second = await checkLast(folder, `Prose.\n\n${text}`);
    expect([first.cached, second.cached]).toEqual([false, true]);
    expect(second.outcome.trace).toEqual(first.outcome.trace);
    expect(follow(second.outcome.trace.steps.at(-1), "n")).toBe("1");
  });
});

describe("problems", () => {
  const statements = (count) => "let n = 0;\n" + "n++;\n".repeat(count - 1);

  const cases = [
    ["too many steps", "trace", statements(300), 301, /more than 300 steps.*fewer turns/],
    [
      "a loop over a huge array",
      "trace",
      "const all = new Array(1e6).fill(1);\nall.every((n) => n);",
      3,
      /more than 300 steps/,
    ],
    ["a long loop", "trace", "\nfor (let n = 0; n < 1e7; n++);", 3, /more than 300 steps/],
    [
      "a line that never runs",
      "trace=2",
      "if (!process)\n  process.exit();",
      3,
      /never stops.*: 1\./,
    ],
    ["a line past the end", "trace=3", "let a;\nlet b;", 1, /outside the fence.*1 to 2/],
    ["another output", "trace", "console.log(Math.random());", 1, /while it was being.*\n.*varies/],
    ["an endless example", "trace timeout=0.5", "for (;;);", 1, /timed out/],
    ["a stuck example", "trace", "await new Promise(() => {});", 2, /never settled/],
    ["code that does not parse", "trace throws", "let let;", 1, /does not parse/],
    ["a direct eval", "trace", '\neval("1");', 3, /"eval" can reach any variable/],
  ];

  test("reports what cannot be recorded, and says where", async () => {
    const folder = project(
      Object.fromEntries(
        cases.map(([, options, code], index) => [`${index}.md`, fence(options, code, "js")]),
      ),
    );
    const chapters = await Promise.all(
      cases.map((_, index) => readChapter(folder.at(`${index}.md`), false)),
    );
    const results = await checkChapters(chapters, { cwd: folder.root });
    for (const [index, [name, , , line, message]] of cases.entries())
      expect
        .soft(results[index].problems, name)
        .toMatchObject([{ line, message: expect.stringMatching(message) }]);
  });

  test("accepts exactly 300 steps", async () => {
    expect((await traced(statements(299))).steps).toHaveLength(300);
  });
});
