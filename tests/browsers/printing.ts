import assert from "node:assert/strict";
import { page, runInNode, runInScratch } from "./scratch.ts";

/** Node's frames name its own files. A line of them ends in "{" when the error has properties. */
const withoutFrames = (text) =>
  text.replace(/\n +(at |\.\.\. \d+ lines matching).*?(?=( \{|,)?$)/gm, "");

const programs = {
  errors: `console.log(new Error("plain"), new TypeError(), RangeError("called"));
    console.log({ nested: [new SyntaxError("inside")] });
    console.log(new Error("outer", { cause: new RangeError("inner", { cause: 7 }) }));
    console.log(new AggregateError([new Error("a"), "b"], "both"));
    console.log("%s", Object.assign(new Error("coded"), { code: 7 }));
    console.dir(Object.freeze(new Error("two\\nlines")));
    console.log(Object.assign(new Error("a"), { stack: "mine" }), new Error("b").stack);`,
  "subclasses of Error": `class Oops extends Error {}
    class Named extends Oops { constructor(field) { super("bad"); this.name = "Named"; this.field = field; } }
    class ParseError extends SyntaxError { name = "ParseError"; }
    console.log(new Oops("a"), new Named("age"), new ParseError("c"), Oops, TypeError);
    console.log(new Error().constructor === Error, Object.getPrototypeOf(TypeError) === Error);
    try { null.a; } catch (error) { console.log(error.constructor === TypeError); }
    try { (function again() { again(); })(); } catch (error) { console.log(error.name, error instanceof RangeError); }`,
  "a function's source": `const f = (n) => { if (n) throw n; return String(n) || f(1); };
    console.log(String(f), String(() => () => f(0)), { asyncLike() {}, async *stream() {} }, Promise.resolve, new Map().keys);`,
  promises: `const seven = async () => 7;
    const failing = (async () => { throw "no"; })();
    console.log(seven(), Promise.resolve("a"), new Promise(() => {}), failing, seven().then(String));
    failing.catch(() => {});
    const all = Promise.all([seven(), 8]);
    console.log(all); await all; console.log(all);
    console.log((async () => ({ list: Array(30).fill("long"), deep: { er: { still: 1 } } }))());
    console.log({ a: { b: { c: seven() } } }, new Map([[1, seven()]]), [seven(), seven(), seven(), seven()]);
    console.group("in"); console.dir(seven()); console.table([{ p: seven() }]); console.groupEnd();
    console.log(Object.assign(seven(), { extra: 1 }), (async () => [seven()])(), Object.freeze(seven()));
    const loop = {}; loop.self = (async () => loop)(); console.log(loop);
    console.log((async function* () { yield 1; })().next(), Promise.resolve({ then() {} }));`,
  "promises, as they were when printed": `const list = [];
    const { promise, resolve } = Promise.withResolvers();
    const holder = { promise, done: (async () => 1)(), count: 0 };
    console.log(promise, Promise.resolve(list)); console.log(holder.done, list);
    resolve(1); list.push(2); console.log(promise); console.log("after");
    process.exit(0); console.log("never");`,
  "promises of other classes": `class Task extends Promise { constructor(run) { super(run); console.log("made"); } }
    const task = new Task((_, reject) => reject(1));
    console.log(task); try { await task; } catch {}
    { class Promise { state = "mine"; } console.log(new Promise()); }`,
  "a promise by way of inspect": `import { inspect } from "node:util";
    console.log("got " + inspect((async () => [1])()), inspect(Promise.resolve(2)).length);`,
  "iterators, which carry on afterwards": `const map = new Map([["a", [1]], ["b", 2]]), set = new Set([1, 2]);
    console.log(map.keys(), map.values(), map.entries(), map[Symbol.iterator]());
    console.log(set.keys(), set.entries(), new Set().values(), map.entries === map[Symbol.iterator]);
    const keys = map.keys(); keys.next(); console.log(keys, keys);
    map.set("c", 3); console.log(keys, keys.next()); console.log([...keys], keys);`,
};

export const printing = {
  name: "printing",
  page,
  tests: Object.entries(programs).map(([topic, code]) => ({
    title: `prints as Node does: ${topic}`,
    async run(browser) {
      const [{ output, label }] = await runInScratch(browser, [code]);
      const node = await runInNode(code);
      assert.equal(withoutFrames(output), withoutFrames(node.output));
      assert.doesNotMatch(label ?? "", /throws|rejection/);
    },
  })),
};
