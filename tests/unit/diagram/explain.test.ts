import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { explain } from "../../../src/diagram/explain/explain.ts";
import { stepThatPrinted, stepThatSet, variableAt } from "../../../src/diagram/explain/find.ts";
import { memberOf } from "../../../src/diagram/explain/moment.ts";
import { textOf } from "../../../src/diagram/explain/sentence.ts";
import { compilerOnly } from "../../../src/diagram/stepper/compiler-only.ts";
import { visible } from "../../../src/trace/visible.ts";
import { repository } from "../../support/project.ts";
import { recordingOf } from "../trace/realm.ts";
import { falsehoodsIn } from "../trace/unchanged.ts";

async function explained(code, sourceType = "script") {
  const recording = await recordingOf(code, sourceType);
  return recording.steps.map((step, index) => {
    const explanation = explain(recording, index);
    return { ...explanation, step, text: textOf(explanation.parts) };
  });
}

const counter =
  "function make() {\nlet count = 1;\nreturn () => count++;\n}\nconst up = make();\nup();";
const shadowed = "let a = 1;\n{\nlet a = 2;\nconsole.log(a);\n}\nconsole.log(a);";
const method = "const o = { m() {\nreturn this;\n} }, other = {};\n";

test.each([
  [counter, "`count` in `make`'s scope goes from `1` to `2`."],
  [counter, "`make` has returned. Its scope stays, because `up` uses `count`."],
  ["const a = {};\nconst b = a;", "`b` now holds the same object as `a`. Nothing was copied."],
  ["const a = { in: {} };\nconst b = { ...a };", "`b.in` is the same object as `a.in`, not a copy"],
  [
    "const o = Object.freeze({ a: 1 });\no.a = 2;",
    "`o` is frozen, so `a` cannot be set. Outside strict mode, the assignment is ignored",
  ],
  ["let s = 'ab';\ns[0] = 'c';", "`s` is a string, not an object, and cannot be changed."],
  [`${method}o.m();`, "`this` is `o`, the object before the dot."],
  [
    `"use strict";${method}const m = o.m;\nm();`,
    "`this` is `undefined`, because `m` was called with no dot.",
  ],
  [
    `${method}const m = o.m;\nm();`,
    "`this` is the global object, because `m` was called with no dot, outside strict mode.",
  ],
  [`${method}o.m.call(other);`, "`this` is `other`, as set by `call`."],
  [
    `${method}o.m.bind(other).call(o);\nconst b = o.m.bind(other);\nb.call(o);`,
    "`this` is `other`, which `bind` fixed for good.",
  ],
  [`${method}setTimeout(o.m);`, "because a timer is given only the function"],
  [
    `"use strict";${method}[1].forEach(o.m);`,
    "`this` is `undefined`, because `forEach` calls the function with no dot.",
  ],
  ["function F() {\nthis.a = 1;\n}\nnew F();", "`this` is the object that `new` has just made."],
  [
    "const o = { m() {\nreturn (() => this)();\n} };\no.m();",
    "no `this` of its own. It uses that of the code around it, which is `o`.",
  ],
  [
    "console.log(a);\nvar a = 1;",
    "`a` is `undefined` here. Its `var` on line 2 is hoisted: it exists from the start",
  ],
  [
    "let a;\n{\na;\nlet a;\n}",
    "`a` is not ready: its declaration on line 4 has not run, and unlike a `var` it cannot be used before then. It hides the outer `a`. That throws `ReferenceError: Cannot access 'a' before initialization`",
  ],
  ["const o = {};\no.a.b;", "`o.a` is `undefined`, so it has no `b`."],
  [
    "for (let i = 0; i < 2; i++)\nsetTimeout(() => i);",
    "This turn of the loop has a new `i`, which is `1`.",
  ],
  [
    "for (var i = 0; i < 2; i++)\nsetTimeout(() => i);",
    "`i` is `2` by now. A `var` is one variable for the whole loop",
  ],
  [
    "\nsetTimeout(() => 0);",
    "Nothing is running and no microtask waits, so the timer from line 2 runs.",
  ],
  [
    "Promise.reject(1)\n.then(() => 0)\n.catch(() => 0);",
    "the `then` on line 2 has no callback for that, so it is skipped.",
  ],
  [
    "const p = new Promise(() => {});\np.then(() => 0);",
    "`p` never settled, so what waits on it never ran.",
  ],
  [
    "(async function f() {\nawait 1;\n})();",
    "`await` pauses `f`, even though the value is no promise.",
  ],
  [
    "function* g() {\nyield 1;\n}\nconst it = g();\nit.next();\nit.next(5);",
    "`next(5)` on line 6 resumes `g` where it paused, and the `yield` gives `5`.",
  ],
  ["const a = [], b = [];\na == b;", "they are two objects, and `==` does not look inside them"],
  ["switch (1) {\ncase 1: 0;\ncase 2: 0;\n}", "There was no `break`"],
  ["const a = [5, 6];\na.pop();", "`a` loses its item at index 1, which was `6`."],
  ["const m = new Map();\nm.x = 1;", "A property is not one of a `Map`'s entries."],
  ["const m = new Map();\nm.set('x', 1);", '`m` now has `1` for the key `"x"`.'],
  [
    "function F(a) {\nthis.a = a;\n}\nF(1);",
    "Setting `this.a` on the global object makes a global",
  ],
  [
    "function f() {\nreturn function () {\nreturn 1;\n};\n}\nf()();",
    "The function on line 2 returns `1`.",
  ],
  ["function f(a) {\narguments[0] = 2;\n}\nf(1);", "its item of `arguments` are one variable."],
  [
    "function f({ a = 1, b = 2 }) {\na;\n}\nf({ b: null });",
    "`a` is `1` (equal to its default) and `b` is `null`. A default replaces only `undefined`, not `null`.",
  ],
  [
    "const o = { valueOf() {\nreturn 1;\n} };\no + 1;",
    "`+` needs a primitive value, so it calls `valueOf`.",
  ],
  ["const o = { valueOf() {\nreturn 1;\n} };\n1 + o.valueOf();", "`valueOf` is called."],
  [
    "function f() {\nreturn this;\n}\nconst b = f.bind({}).bind([]);\nb();",
    "A second `bind` cannot change it.",
  ],
  [
    "class A { constructor() {\nthis.x = 1;\n} }\nclass B extends A { x = 2; constructor() {\nsuper();\n} }\nnew B();",
    "Only after that does the subclass set its field `x`",
  ],
  [
    "class A { static n = 1; }\nconst a = new A();\na.n;",
    "The static `n` belongs to the class alone.",
  ],
  ["const o = { get x() {\nreturn 1;\n} };\nconst c = { ...o };", "`x` is no getter"],
  [
    "let n = 0;\nconst o = { set x(v) {\nif (n++ < 1) this.x = v;\n} };\no.x = 1;",
    "The setter uses its own property",
  ],
  [
    "function* g() {\nyield 1;\nyield 2;\n}\nconst [a] = g();",
    "Line 5 wants no more values, and so closes the generator",
  ],
  [
    "async function f() {\nthrow 1;\n}\nconst p = f();\np.catch(() => 0);",
    "That throws in the caller only if the caller awaits it.",
  ],
  ["Promise.resolve(1).finally(() => 2);", "returns `2`, which `finally` ignores."],
  ["setTimeout(() => 0, 5);", "the 5 ms timer from line 1 runs."],
  [
    "const a = [1, 2, 3];\na.forEach((n) => {\nif (n === 1) a.shift();\n});",
    "and so skips `2`, which has moved down.",
  ],
  [
    "const o = Object.freeze({ in: {} });\no.in.a = 1;",
    "`o` is frozen, but that does not reach the objects that it holds.",
  ],
  ["'use strict';\nconst o = Object.freeze({ a: 1 });\no.a = 2;", "In strict code that throws"],
  ["setTimeout(() => {\nthrow 1;\n});", "no `try` there can catch an error from it."],
  ["const m = new Map([[{}, 1]]);\nm.get({});", "the literal makes a new object"],
  ["let a = 1;\na ??= 2;", "`a ??= 2` is `1`: `??=` runs its right side only if"],
  ["setTimeout(() => 0);\nwhile (Date.now() < 0);", "No timer can run while other code does"],

  ["const k = 'a';\nglobalThis[k] = 1;", "There is now a global variable `a`"],
  ["a = 1;", "`a` was never declared"],
  ["const k = {}, m = new Map([[k, 1]]);\nm.delete(k);", "`m` loses an entry."],
  [
    "const job = (n) => new Promise((done) => done(n));\njob(1);\njob(2);",
    "The promise made in `job(2)` is fulfilled",
  ],
  [`${method}o["m"]();`, "`this` is `o`, the object before the square brackets."],
  ["function f() {\nlet a;\nreturn a;\n}\nconst b = f();", "`f` returns `undefined`."],
  ["function* g() {\nyield 1;\nreturn 2;\n}\nconst all = [...g()];", "take only what is yielded."],
  [
    "async function f() {\nreturn Promise.reject(1);\n}\nf().catch(() => {});",
    "so no `catch` block here gets its rejection.",
  ],
  ["const o = Object.create({ a: 1 });\ndelete o.a;", "can remove only an object's own property"],
  ["class A {}\nconsole.log({} instanceof A);", "it does not inherit from `A.prototype`"],
  ["let n = 0;\n(async () => {\nn += await 1;\n})();", "`+=` read `n` as `0` before the `await`"],
  [
    "function f(n) {\nif (!n) return 1;\nf(n - 1);\n}\nf(1);",
    "`f(n - 1)` gives `1`, but this line neither keeps nor returns that.",
  ],
  [
    "function make() {\nlet n = 0;\nconst text = 'n is ' + n;\nreturn () => {\nn++;\nreturn text;\n};\n}\nmake()();",
    "It got that text when `n` was `0`",
  ],
  [
    "class A {\nm() { return 1; }\n}\nclass B extends A {\nm() { return super.m() + 1; }\n}\nnew B().m();",
    "`m` returns `1`.",
  ],
  ["Promise.resolve().then(() => new Error('x'));", "To return an error is not to throw it."],
  [
    "function* g() {\ntry { yield; } catch {}\n}\nconst it = g();\nit.next();\nit.throw(1);",
    "`throw(1)` makes the paused `yield` throw `1`",
  ],
  [
    "[1].filter(async () => false);",
    "`filter` gets a promise from it, which always counts as true.",
  ],
  [
    "const a = { f() {} };\nconst b = JSON.parse(JSON.stringify(a));",
    "It loses prototypes, functions",
  ],
  [counter, "`count++` gives the value from before the change, `1`."],
  ["var f = () => 1;\nfunction f() {}", "That replaces the declared function"],
  ["function f() {}\nf();\nfunction f() {}", "the last, on line 3, has won from the start."],
  [
    "function f() {\nif (false) {\nvar a = 1;\n}\nreturn a;\n}\nf();",
    "even if that line never runs.",
  ],
  [
    "for (var i = 0; i < 1; i++) {}\nconsole.log(i);",
    "belongs to the whole script, not just its block.",
  ],
  [shadowed, "It hides the outer `a`, which is unchanged."],
  [shadowed, "The block has ended, so `a` means the outer one again."],
  [`${counter}\nmake();`, "This call has new variables, and call 1 keeps its own."],
  ["let id;\nclearTimeout(id);", "so no timer is cleared."],
  ["const s = new Set([{}]);\ns.delete({});", "removes nothing"],
  ["function f() {}\nconst g = f.bind(null);", "Each call of `bind` makes a new function."],
  [
    "setTimeout(() => {});\nPromise.all([Promise.reject(1)]).catch(() => {});",
    "It cancels nothing",
  ],
  ["Promise.any([Promise.reject(1), 2]).then(() => {});", "One rejection does not settle it."],
  ["Promise.reject(1).catch(() => 2).then(() => {});", "the chain goes on as a success."],
  ["function f() {\ntry {\nthrow 1;\n} finally {\nreturn 2;\n}\n}\nf();", "It discards any error"],
  ["try {\nlet a;\n} finally {\nlet b;\n}", "however the `try` has ended."],
  ["const a = [1, 2];\na.reduce((sum, n) => sum + n);", "starts from the first item."],
  ["const a = [9, 10];\nconst b = a.sort()[0];", "compares items as text"],
  [
    "var E;\n(function (E) {\nE.a = 1;\n})(E || (E = {}));",
    "At run time `E` is an ordinary object",
  ],
  ["const o = {};\nconsole.log(typeof o.a);", "`o` has no `a`"],
  ["const e = {};\ne[(e.A = 0)] = 'A';", "as a numeric enum does for each member"],
  ["let a;\nconsole.log(1 - a);", "as a number, `undefined` is `NaN`."],
  ["const a = new Array(2).map(() => 0);", "`map` skips empty slots"],
  ["const a = [1];\nconst b = a.forEach(() => 1);", "`forEach` always gives `undefined`."],
  ["let a;\nif (a = 0) {}", "It gives `0`, which counts as false, so the `if` skips its branch."],
  ["const r = /a/g;\nr.test('a');", "the next `test` or `exec` starts at that character"],
  ["const a = [1].values();", "That hands out each value just once"],
  [
    "function f(n) {\nif (n) f(n.next);\n}\nf({ next: {} });",
    "`n` is the same object as the `n.next` of call 1 of `f`",
  ],
  [
    "const make = (n) => ({ get: () => n });\nconst a = make(1);\nconst b = { ...a };",
    "`b.get` is the same function as `a.get`",
  ],
  ["async function f() {\nthrow 1;\n}\nf().catch(() => {});", "only rejects its promise."],
  ["const a = [1];\na.filter(async () => false);", "but `filter` has seen only its promise."],
  [
    "const make = (n) => () => n++;\nconst a = make(1), b = make(1);\nb();",
    "`n` in the scope from call 2 of `make` goes from `1` to `2`.",
  ],
  [
    "function make(n) {\nconst all = [1, 2].map(() => () => n);\nreturn all;\n}\nconst all = make(1);\nall[0]();",
    "all share this one variable",
  ],
  [
    "function make() {\nconst n = 1;\nreturn () => n;\n}\nmake()();",
    "keeps the value that line 2 gave it",
  ],
  [
    "function make() {\nconst seen = new Map([[1, 0]]);\nreturn (key) => {\nif (!seen.get(key)) return;\n};\n}\nmake()(1);",
    "`!seen.get(key)`, here `!0`, is `true`",
  ],
  ["function f() {\ni = 2;\n}\ni = 1;\nf();", "`f` has no `i` of its own"],
  [
    "function f(a) {\na = {};\n}\nconst b = {};\nf(b);",
    "outside this call, `b` still holds the old object",
  ],
  ["switch (2) {\ncase 1:\nlet a;\ncase 2:\na = 1;\n}", "it jumped past that line"],
  ["var a = {}, b = a;\na.x = a = {};", "The `a` in `a.x` was read first"],
  [
    "const a = { in: {} }, all = [];\nall.push({ ...a });",
    "`all[0].in` is the same object as `a.in`",
  ],
  ["const a = Array(2).fill([]);", "`fill` is given one value"],
  ["const a = [{}, {}, {}];\na.forEach((_, i) => {\na.splice(i, 1);\n});", "and so skips it"],
  ["const a = '1,2'.split(',').map(parseInt);", "takes as the number base"],
  [
    "const a = [1, 2, 3];\na.reduce((sum, n) => sum + n);",
    "`sum` is what the callback returned last time.",
  ],
  ["const n = 3;\nconsole.log(n.price);", "`n` is `3`, which has no `price`"],
  ["console.log(1 < 50 < 10);", "as a number, `true` is `1`"],
  ["const f = () => this;\nf.call({});", "Not even `call` can change that."],
  ["function D() {}\nD.prototype = { m() {} };\nconst d = new D();", "`d` now holds a `D` object."],
  [
    "const wrap = (f) => (n) => f(n);\nfunction down(n) {\nreturn n && down(n - 1);\n}\nconst fast = wrap(down);\nfast(1);",
    "directly, and not through `fast`",
  ],
  ["function* g() {\nyield 1;\n}\nfor (const n of g()) break;", "The `for…of` loop is left early"],
  [
    "const set = () => setTimeout(() => {});\nset();\nclearTimeout(set());",
    "Another that was set on that line is still waiting.",
  ],
  [
    "Promise.resolve()\n.then(() => 1)\n.then((n) => n);",
    "Its own promise is fulfilled with `1`, so the `then` on line 3 is queued.",
  ],
  [
    "Promise.resolve().then(() => Promise.resolve(1));",
    "Passing on the result takes another microtask.",
  ],
  ["async function f(n) {}\n(async () => {\nawait f(7);\n})();", "the promise from `f(7)`"],
  [
    "const a = [1];\nconst b = a.filter(async () => false);",
    "`filter` has finished and kept every item",
  ],
  ["Promise.all([1]).then(() => {});", "the promise that stands in for `1`"],
  [
    "const a = [];\nconsole.log(a == false);",
    '`[]` becomes `""`, and then `==` compares the sides as numbers, `0` and `0`.',
  ],
  ["console.log([1] + {});", '`[1]` becomes `"1"` and `{}` becomes `"[object Object]"`'],
  ["console.log('3' - null);", 'as a number, `"3"` is `3` and `null` is `0`.'],
  ["const n = 0;\nconst m = n || 5;", "`0` counts as false, so `||` takes the right."],
  ["const n = 0;\nconst m = n ?? 5;", "`??` replaces only `null` and `undefined`."],
  [
    "function add() {}\nconst use = (f, g) => 1;\nuse(add, () => 2);",
    "`f` is the function `add` and `g` is a function from line 3",
  ],
  ["function f(n) {\nn = 2;\n}\nconst m = 1;\nf(m);", "so the caller sees no change."],
  ["function f() {\nlet a;\nsetTimeout(() => (a = 1));\nreturn a;\n}\nf();", "too late for `f`"],
  ["const q = [[1], [2]];\nq.shift();", "`q` loses its first item, `[1]`"],
  ["const a = [1, 2];\nconst b = a.reverse();", "gives back that same array."],
  [
    "function A() {}\nfunction B() {}\nB.prototype = Object.create(A.prototype);",
    "whose own prototype is `A.prototype`",
  ],
  [
    "function* g() {\nyield 1;\n}\nfor (const n of g());",
    "The loop on line 4 asks for a value, which starts the body of `g`.",
  ],
  [
    "function* g() {\nreturn 1;\n}\nfunction* h() {\nyield* g();\n}\n[...h()];",
    "it becomes the value of the `yield*`.",
  ],
  [
    "function* g() {\nyield 1;\n}\nif (g().next().done);",
    "the value that this `next()` took is lost.",
  ],
  [
    "class N {\nconstructor(v) {\nthis.v = v;\n}\n}\nconst a = new N(1);\nconst b = new N(2);",
    "`b` now holds a `N` object (`v: 2`).",
  ],
  [
    "const o = { volume: 0, autoplay: false, title: 'Introduction' };",
    "`{volume: 0, autoplay: false, …}`",
  ],
  ["try {\nthrow 1;\n} catch (e) {\ne;\n}", "`catch` takes the error, as its own `e`."],
  ["const n = 0;\nif (n) {\n} else {\n}", "so the `else` branch runs."],
  ["function g() {\nf();\n}\ng();\nfunction f() {}", "`f` can be used before line 5"],
  ["const a = {};\n{\nconst a = { ...a };\n}", "`a` is not ready"],
  [
    "const o = { a: {} };\nconst same = (x) => x;\no.a = same(o.a);",
    "`o.a` is assigned what it already held",
  ],
  [
    "const o = { a: {} };\nconst same = (x) => x;\no.a = same(o.a);",
    "returns `x`, the same object that it was given.",
  ],
  [
    "const it = { [Symbol.iterator]: () => ({ next: () => ({ done: true }) }) };\nfor (const n of it);",
    "The `for…of` on line 2 calls the iterator's `next` for a value.",
  ],
  ["let n = 5;\nn += '1';", "`+=` joins text and does not add."],
  ["console.log(+'2');", "a sign in front turns a value into a number."],
  ["const a = [{}], b = {};\nif (a.includes(b));", "only if it is given the very same one"],
  [
    "class A {\na = 1;\nb = 2;\nm() {}\n}\nconst x = new A();\nconst y = { ...x };",
    "but not the prototype",
  ],
  ["const o = { set a(v) {} };\nconsole.log(o.a);", "has a setter but no getter"],
  [
    "function A() {}\nA.prototype = {};\nconst a = new A();\nconsole.log(a.constructor);",
    "it comes from `Object.prototype`",
  ],
  ["const a = { all: [] }, b = a;\na.all.push(1);", "so it shows the change too."],
  [
    "Promise.resolve()\n.then(() => {\nPromise.resolve(1);\n})\n.then(() => {});",
    "the chain does not wait for the promise made on line 3",
  ],
  [
    "Promise.resolve()\n.then(() => 1)\n.then(() => 2);",
    "The `then` callback from line 3 returns `2`.",
  ],
  ["async function f() {\nawait 0;\n}\nf();\nf();", "Call 1 of `f` resumes"],
  ["function f() {}\nsetTimeout(() => console.log(f()));", "so its result is `undefined`."],
  [
    "const a = { n: 1 }, b = Object.create(a);\nb.n = 2;\na.n = 3;",
    "`b` has its own `n`, and so does not see the change.",
  ],
  ["const e = new Error('a');\nthrow new Error('b', { cause: e });", "Its `cause` holds `e`."],
  ["const o = { m() {\nthis;\n} };\n(0, o.m)();", "called by itself, with no object"],
  [
    "const o = { [Symbol.toPrimitive](hint) {\nreturn 1;\n} };\no + 1;",
    "That is the hint for `+` and `==`",
  ],
  ["function f(node) {\nnode = {};\n}\nf(null);", "That changes only the parameter"],
  [
    "[1, 2].reduce((p, n) => p.then(() => n), Promise.resolve());",
    "promise 2 from `then` on line 1",
  ],
  ["let n = 1;\nif (--n === 0) {\nn;\n}", "`n` goes from `1` to `0`. `--n === 0`"],
  [
    "function make() {\nlet n = 0;\nreturn { n, up: () => n++ };\n}\nconst o = make();\no.up();",
    "`o.n` is a property, apart from this variable, and stays `0`.",
  ],
  [
    "const m = new Map([[1, 2]]);\nm.delete(m.keys().next().value);",
    "so the first is the oldest, `1`.",
  ],
  [
    "const by = {};\n(by.a ??= []).push(1);",
    "`by.a` had no value, so `??=` has given it a new array",
  ],
  [
    "const by = { a: [] };\n(by.a = by.a || []).push([]);",
    "`by.a` holds an array already, so `||` keeps it",
  ],
  ["for (const n of [1, 2]) setTimeout(() => {}, 5);", "Its 5 ms count from now"],
  [
    "const a = [2, 4, 5];\nfor (let i = 0; i < a.length; i++) {\nif (a[i] === 2) a.splice(i, 1);\n}",
    "and so skips `4`",
  ],
  [
    "const o = Object.freeze({ a: 1 });\nconsole.log(delete o.a);",
    "properties that are locked, cannot be removed",
  ],
  [
    "let first;\nfunction f() {\nconst own = {};\nif (first) own.up = first();\nelse {\nfirst = () => own;\nf();\n}\n}\nf();",
    "`own.up` now holds the same object as the `own` of call 1 of `f`",
  ],
  [
    "function C() {}\nC.prototype.m = 1;\nconst c = Object.create(C.prototype);",
    "an object whose prototype is `C.prototype`",
  ],
  ["function* g() {\nyield 1;\n}\ng().next();\ng().next();", "This is another generator"],
  [
    "Promise.resolve().then(() => {\nthrow 1;\n}, () => 2).catch(() => {});",
    "the second cannot catch what the first throws.",
  ],
  ["function f() {\nthrow 1;\n}\ntry {\nf();\n} catch (e) {\ne;\n}", "The error has ended `f`"],
  [
    "const f = (o) => ({ a: o.a || 50, b: o.b || true, c: o.c || 'x' });\nf({ a: 0, b: false });",
    "`0` counts as false",
  ],
  [
    "function* g(n) {\nif (n) yield* g(n - 1);\nelse yield n;\n}\n[...g(1)];",
    "The `yield*` on line 2 hands that straight on",
  ],
  [
    "const a = [1, 2];\nfor (const i in a) console.log(a[i + 1]);",
    '`i` is `"0"`, which is a string',
  ],
  ["const a = [1, 2];\nfor (const i in a) console.log(a[i + 1]);", "`a` has no item `01`"],
  [
    "function F() {\nthis.a = 1;\n}\nconst G = F.bind({});\nnew G();",
    "Only `new` overrules `bind`.",
  ],
  ["new Promise(() => {\nreturn 1;\n});", "which `new Promise` ignores."],
  ["new Promise((go) => {\ngo(1);\nconsole.log(2);\n});", "so the callback goes on."],
  ["async function ok() {}\nif (!ok());", "a promise always counts as true."],
  [
    "setTimeout(() => setTimeout(() => {}, 100), 100);\nsetTimeout(() => {}, 150);",
    "it is due about 200 ms into the run.",
  ],
  [
    "setTimeout(() => setTimeout(() => {}, 100), 100);\nsetTimeout(() => {}, 150);",
    "the first that is due, about 150 ms",
  ],
  ["const a = [];\na.push(1);", "`push` adds `1` at the end of `a`."],
  [
    "function f(x, read = () => x) {\nvar x;\nx = 3;\nread();\n}\nf(2);",
    "The body's `var` is a second `x`.",
  ],
  [
    "const a = { n: 1 }, b = Object.create(a);\nconst c = ++b.n;",
    "`b` had no `n` of its own, so it read `1` from `a`, its prototype.",
  ],
  ["const n = 1;\nswitch (n) {\ncase 1:\nn;\n}", "`n` is `1`, and the `switch` goes by that."],
  ["const a = [1, 2];\ndelete a[0];", "leaves an empty slot at index 0"],
  ["const r = /a/g;\nr.test('a');\nr.test('a');", "began at character 1"],
  [
    "const o = { all: [] }, m = new Map([[1, o]]);\nm.get(1).all.push(2);",
    "`m.get(1)` is the same object as `o`",
  ],
  ["(function b() {\nb = 2;\nb;\n})();", "`b` is the function's own name"],
  ["for (const f of [\nasync () => 1,\n() => 2,\n]) f();", "The function on line 2 returns `1`."],
  [
    "const all = [\nasync () => 1,\n];\nall[0]().then(() => {});",
    "promise from the async function on line 2",
  ],
  [
    "const o = { m() {\nreturn this;\n} };\no.m().m();",
    "returns `this`, the same object that it was called on.",
  ],
])("%j is explained by %j", async (code, sentence) => {
  expect((await explained(code)).map(({ text }) => text).join("\n")).toContain(sentence);
});

test.each([
  ["a function that a built-in one calls with a `this`", `${method}[1].forEach(o.m, other);`],
  [
    "a call in a spread",
    `${method}const m = o.m;\nm(...[o.m()].map(Object).concat());\n[...[other.x, o.m()]];`,
  ],
])("does not blame a missing dot for the `this` of %s", async (_, code) => {
  const thisIn = ({ boxes, stack }) => boxes.find(({ id }) => id === stack.at(-1)?.own)?.slots[0];
  const withObject = (await explained(code)).filter(
    ({ step }) => thisIn(step)?.name === "this" && typeof thisIn(step).value === "number",
  );
  expect(withObject.length).toBeGreaterThan(0);
  expect(withObject.filter(({ text }) => text.includes("no dot"))).toEqual([]);
});

test.each([
  ["const a = [];\na.push(() => 1);\na[0]();\na.pop();", "callback"],
  ["const a = [1];\na.reduce((sum, n) => sum + n, 0);", "starting value"],
  ["Promise.resolve()\n.then(() => {\nlet a;\n})\n.then(() => {});", "braces"],
  ["const q = [[1], [2], [3]];\nwhile (q.length) {\nconst a = q.shift();\n}", "skip"],
  ["const wrap = (f) => () => f.apply(null, []);\nwrap(() => 1)();", "`f.apply` "],
  ["function* g() {}\nconst it = g();\nwhile (!it.next().done);", "is lost"],
  [
    "class E extends Error {\nconstructor() {\nsuper();\n}\n}\ntry {\nthrow new E();\n} catch {}\n[...[new E()]];",
    "`undefined`",
  ],
  ["function F() {}\nconst a = 1;\nconst { x } = new F();", "its result is"],
  ["const o = { set a(v) {} };\no.a = 1;\no;", "is assigned"],
  [
    "function f() {\n[1].forEach(function () {\nthis.n = 1;\nthis.n = 2;\n});\n}\nf();",
    "of its own",
  ],
  ["function f(a) {\nif (a) f(0);\nreturn 1;\n}\nf(1);", "neither keeps"],
  ["const m = new Map();\nconst a = {};\nm.set(a, 1).set(m, 2);\nm;", "`value` is now"],
  [
    "class A {\nstatic #n = 0;\nstatic up() {\nA.#n++;\n}\n}\nclass B extends A {}\nA.up();",
    "inherit from it",
  ],
  ["try {\nthrow new Error('a');\n} catch ({ name }) {\nname;\n}", "as its own"],
  [
    "const f = () => 1;\nconst a = f();\nsetTimeout;\nPromise.resolve(a).then(5);",
    "has run at once",
  ],
  [
    "const a = [2, 4, 5];\nfor (let i = 0; i < a.length; i++) {\nif (a[i] === 2) {\na.splice(i, 1);\ni--;\n}\n}",
    "so skips",
  ],
  [
    "const a = [2, 4, 5];\nfor (let i = 2; i >= 0; i--) {\nif (a[i] === 2) a.splice(i, 1);\n}",
    "so skips",
  ],
  ["const a = [2, 4, 5];\n[1].forEach(() => {\na.shift();\n});", "so skips"],
  [
    "class N {\nv = 1;\nnext = null;\nm() {}\n}\nconst a = new N();\nconst b = { v: 0, next: null };\nb;",
    "the properties of",
  ],
  ["class C {\nget = () => this;\n}\nconst c = new C();\nconst get = c.get;\nget();", "no tie"],
  ["const a = [{}];\na.filter((o) => {\no.seen = true;\n});", "changes nothing"],
  ["let l = 0, r = 1;\nfor (; l < r; l++, r--) {}\nl;", "swap"],
  ["const slow = new Promise(() => {});\nPromise.race([slow, 1]).then(() => {});", "never ran"],
  ["function* g() {\nreturn 2;\n}\nconst it = g();\nconst { value } = it.next();", "Spread"],
  ["const a = [{}, {}, {}];\na.splice(0, 2, {}, {});\na;\na;", "move"],
  ["const a = new Float64Array([10, 9]).sort();\na;\na;", "as text"],
  ["const n = 1.0000000001;\nconsole.log(n * 2);\nn;", "exactly"],
  [
    "const p = Promise.reject(1);\n(async () => {\ntry {\nawait p;\n} catch {}\nreturn p;\n})().catch(() => {});",
    "gets its rejection",
  ],
  ["const a = [2, 4];\nfor (const n of a) {\na.splice(0, 1);\nbreak;\n}", "so skips"],
  ["async function* g() {\nyield* [1, 2];\n}\ng().next();", "`await` pauses"],
  ["const a = [1];\nPromise.all(a).then(() => {});", "Promise.resolve"],
  [
    "function C() {}\nC.prototype.m = () => 1;\nconst c = new C();\nC.prototype = {};\nc.m();",
    "`C.prototype.m` returns",
  ],
])("of %j it never says %j", async (code, words) => {
  const said = await explained(code);
  expect(said.length).toBeGreaterThan(3);
  expect(said.filter(({ text }) => text.includes(words))).toEqual([]);
});

test("a timer's rows are not written as if they were its properties", () => {
  const paths = ["object", "timer"].map((kind) => memberOf("t", { kind, title: kind }, "calls"));
  expect(paths).toEqual(["t.calls", undefined]);
});

test("does not credit hoisting with a function that has replaced the declared one", async () => {
  const said = await explained("f();\nvar f = () => 1;\nf();\nfunction f() {}");
  expect(said.filter(({ text }) => text.includes("hoisted whole"))).toHaveLength(1);
});

test.each([
  ["const a = b as Drink;", "`as`"],
  ["class A { constructor(a: B, public size: number) {} }", "add `this.size = size`"],
  ["function f(a: Readonly<B>) {}", "`Readonly`"],
  ["class A { private a = 1; readonly b = 2; }", "`private` and `readonly` are"],
  ['import { a as B } from "./a.ts"; // private\nconst c = "as Drink", as = { private: 1 };', /^$/],
])("says which words of %j only the compiler heeds", (code, words) => {
  expect(textOf(compilerOnly(code))).toMatch(words);
});

test("a search through prototypes has its path, and brings them into the picture", async () => {
  const all = await explained("class Menu { size() {} }\nconst order = new Menu();\norder.size();");
  const { text, search, step, marks } = all.find((each) => each.search);
  expect(text).toBe(
    "`order` has no `size` of its own, so it comes from `Menu.prototype`, its prototype.",
  );
  const titles = ({ boxes }) => search.path.map((id) => boxes.find((box) => box.id === id)?.title);
  expect([titles(visible(step)), titles(visible(step, { marks }))]).toEqual([
    ["Menu", undefined],
    ["Menu", "Menu.prototype"],
  ]);
});

test("a search through scopes goes from the running call to the variable's scope", async () => {
  const { search, step } = (await explained(counter)).find((each) => each.search);
  expect(search.path.map((id) => step.boxes.find((box) => box.id === id).title)).toEqual([
    "() => …",
    "make",
  ]);
});

test("every sentence about the sample programs is true of their pictures", async () => {
  const files = globSync(path.join(repository, "tests/fixtures/programs/*.js"));
  expect(files.length).toBeGreaterThan(30);
  for (const file of files)
    expect
      .soft(falsehoodsIn(await recordingOf(readFileSync(file, "utf8"), "script")), file)
      .toEqual([]);
});

describe("finding", async () => {
  const code = [
    "let n = 1;",
    "function f(n) {",
    "  console.log(o.n, n);",
    "}",
    "const o = { n };",
    "n = 2;",
    "f(3);",
  ];
  const recording = await recordingOf(code.join("\n"));
  const { steps } = recording;
  const inCall = steps.findIndex(({ line }) => line === 3);

  test("a name means the variable that is in reach where it is written", () => {
    const at = (line, column) =>
      variableAt(recording, inCall, { line, column, text: code[line - 1] });
    const [outer, inner] = steps[inCall].stack.map(({ own }) => ({ box: own, slot: "n" }));
    expect([at(3, 19), at(2, 11), at(6, 0), at(3, 16)]).toEqual([inner, inner, outer, undefined]);
  });

  test("output and values lead to the step after the line that made them", () => {
    const lineBefore = (index) => explain(recording, index).line;
    expect(stepThatPrinted(recording, 0)).toBe(inCall + 1);
    expect(
      lineBefore(stepThatSet(recording, inCall, { box: steps[0].boxes[0].id, slot: "n" })),
    ).toBe(6);
  });
});
