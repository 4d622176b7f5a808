// Quiz and tutorial programs, pasted into the playground, against a real <script> in the same engine.
import assert from "node:assert/strict";

// They print only primitives, which Node's formatter and String() spell alike.
const programs = {
  "this in a plain call": `var label = "outside"; function read() { return this.label; } count = 2; console.log(read(), count); alert("done");`,
  "use strict": `"use strict"; var a = 1; function f() { return this; } console.log(f(), window.a); b = 2;`,
  "use strict in a function": `function f() { "use strict"; return typeof this; } function g() { return typeof this; } console.log(f.call(1), g.call(1));`,
  "var and let on window": `var a = 1; let b = 2; function c() {} class D {} console.log(window.a, window.b, typeof this.c, typeof this.D, this === window);`,
  "an arrow at the top": `var size = 1; const o = { size: 2, get: () => this.size }; console.log(o.get());`,
  "a detached method": `const user = { name: "Ada", greet() { return "Hi " + this.name + "!"; } }; const { greet } = user; console.log(greet());`,
  "var name": `var name = 12; console.log(typeof name, name + 1);`,
  "let name": `let name = 12; console.log(typeof name);`,
  "arguments as this": `var length = 10; function f() { console.log(this.length); } ({ m() { f(); arguments[0](); } }).m(f, 1);`,
  "arguments follow parameters": `function f(a) { a = 2; return arguments[0]; } console.log(f(1));`,
  "arguments.callee": `console.log((function (n) { return n < 2 ? 1 : n * arguments.callee(n - 1); })(5));`,
  "a leaked global": `(function () { var a = (b = 3); })(); console.log(typeof a, typeof b);`,
  delete: `var a = 1; b = 2; console.log(delete a, delete b, typeof a, typeof b);`,
  hoisting: `console.log(typeof f, x); var x = 1; var f = 2; function f() {} console.log(typeof f);`,
  "a function in a block": `console.log(typeof f); { function f() {} } console.log(typeof f);`,
  "a function declared twice": `function f() { return 1; } console.log(f()); function f() { return 2; }`,
  "the dead zone": `console.log("before"); console.log(a); let a = 1;`,
  "a frozen object": `const o = Object.freeze({ a: 1 }); o.a = 2; "s".x = 1; undefined = 3; console.log(o.a, undefined);`,
  "a forgotten new": `function Cat(age) { this.age = age; } var cat = Cat(3); console.log(cat, age);`,
  "octal and reserved words": `var let = 010, static = "\\101", await = 1; console.log(let, static, await);`,
  "var and timers": `for (var i = 0; i < 3; i++) setTimeout(() => console.log(i)); for (let j = 0; j < 3; j++) setTimeout(() => console.log(j));`,
  "this in a timer": `"use strict"; var id = setTimeout(function () { console.log(this === window, typeof id); }, 5);`,
  "a timer given no function": `setTimeout(console.log("now"), 5); setTimeout("console.log('text')", 5);`,
  "an interval": `var n = 0, id = window.setInterval(function () { console.log(++n); if (n == 3) clearInterval(id); }, 2);`,
  "the event loop": `setTimeout(() => console.log(1)); Promise.resolve().then(() => console.log(2)); (async () => { console.log(3); await 0; console.log(4); })(); console.log(5);`,
  "a Set and a Map of one's own": `class Set { add(x) { this.x = x; return this; } } function Map() { this.size = 1; } console.log(new Set().add(2).x, new Map().size); setTimeout(() => console.log("later"));`,
  "a Promise of one's own": `function Promise(run) { this.then = (f) => run(f); } new Promise((done) => setTimeout(done, 1, 7)).then(console.log);`,
  "names that a worker has": `var self = this, origin = 1, event = "party"; function close() { return "shut"; } console.log(self === window, origin, event, close());`,
  "a bind of one's own": `Function.prototype.tie = function (o) { var f = this; return function () { return f.apply(o, arguments); }; }; var x = 1; function get() { return this.x; } console.log(get.tie({ x: 2 })(), get.tie(null)());`,
  alert: `alert({}); alert([1, 2]); alert(); alert(undefined); alert("%s", 1);`,
  "a thrown string": `console.log(Object.prototype.toString.call(this)); throw "no";`,
  "a throw in a timer": `setTimeout(function () { console.log("in"); null.x; });`,
  with: `with ({ a: 1 }) { console.log(a); }`,
  eval: `function f() { eval("var a = 1"); return a; } console.log(f(), typeof a);`,
};
const unrecordable = ["with", "eval"];

/** Runs inside the page. What the code prints as a frame's own script, and whether it throws. */
async function runAsScript(code) {
  const frame = document.body.appendChild(document.createElement("iframe"));
  const { contentWindow: realm, contentDocument: page } = frame;
  const seen = { output: "", throws: false };
  realm.console.log = (...values) => void (seen.output += `${values.map(String).join(" ")}\n`);
  realm.alert = (...values) => realm.console.log(...values.slice(0, 1));
  realm.onerror = () => (seen.throws = true);
  page.documentElement.append(Object.assign(page.createElement("script"), { text: code }));
  // Each of a chain of timers comes after those that the one before it let the program set.
  for (let turn = 0; turn < 5; turn++) await new Promise((done) => realm.setTimeout(done, 6));
  frame.remove();
  return seen;
}

/** Runs inside the page. Pastes code over the editor's, then presses Run and Step through. */
async function pasteRunAndStep(code) {
  const find = (selector) => document.querySelector(selector);
  async function until(selector) {
    const deadline = Date.now() + 60_000;
    while (!find(selector)) {
      if (Date.now() > deadline) throw new Error(`The page never showed ${selector}`);
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    return find(selector);
  }
  const press = (label) =>
    [...document.querySelectorAll(".wo-toolbar button")]
      .find((each) => each.textContent === label)
      .click();

  const editor = await until(".cm-content");
  const modifier = navigator.platform.startsWith("Mac") ? "metaKey" : "ctrlKey";
  editor.dispatchEvent(new KeyboardEvent("keydown", { key: "a", [modifier]: true }));
  editor.dispatchEvent(
    Object.assign(new Event("paste"), { clipboardData: { getData: () => code } }),
  );
  press("Run");
  const report = await until(".wo-run[data-state=ended]");
  const output = report.querySelector(".wo-output samp")?.textContent ?? "";
  const ending = report.querySelector(":is(.wo-thrown, .wo-ended) pre")?.textContent;
  const description = find(".wo-filetype p").textContent;

  press("Step through");
  const shown = await until(
    ".wo-stepper[open], .wo-playground > [role=status] > .wo-notice:not(.wo-news)",
  );
  if (!shown.matches(".wo-stepper")) {
    await until(".wo-run[data-state=ended]");
    return { output, ending, description, refusal: shown.textContent };
  }
  const slider = shown.querySelector("[type=range]");
  slider.value = slider.max;
  slider.dispatchEvent(new Event("input"));
  const stepped = shown.querySelector(".wo-printed samp")?.textContent ?? "";
  shown.close();
  return { output, ending, description, stepped };
}

const tests = Object.entries(programs).map(([title, code]) => ({
  title,
  async run(browser) {
    const expected = await browser.call(runAsScript, code);
    const { output, ending, description, stepped, refusal } = await browser.call(
      pasteRunAndStep,
      code,
    );
    assert.notEqual(expected.output, "");
    assert.deepEqual({ output, throws: ending !== undefined }, expected, `${output}${ending}`);
    if (ending) assert.match(ending, /^line 1 /);
    assert.match(description, /classic script/);
    if (unrecordable.includes(title)) assert.match(refusal, new RegExp(title));
    else assert.equal(refusal ?? stepped, output);
  },
}));

export const scripts = { name: "scripts", page: "playground/", tests };
