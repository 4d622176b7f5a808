import assert from "node:assert/strict";
import { scratch } from "../e2e/support/playground.ts";
import { runInFigure, showOnly } from "./page.ts";
import { page, runInScratch } from "./scratch.ts";

const throws = "your run throws";
const rejects = "your run leaves an unhandled rejection";
const refused = "your code cannot run";
const overflow = /^line 2 RangeError: (Maximum call stack|too much recursion)/;
const endless = "\nfunction f() { f(); }\n";
const classes =
  "class Base extends Error {}\nclass Oops extends Base { constructor() { super('no'); } }\n";

/** What a learner writes, the label that it gets, and the ending under that. */
const endings = {
  "reading from null": [
    "function f(a) {\n  return a.b;\n}\nf(null);",
    throws,
    /^line 2 TypeError: ./,
  ],
  "a misspelt name": ["\nconsole.log(nmae);", throws, /^line 2 ReferenceError: .*nmae/],
  "bad JSON": [
    "function f() {\n  return JSON.parse('{');\n}\nf();",
    throws,
    /^line 2 SyntaxError: ./,
  ],
  "a subclass": [`${classes}throw new Oops();`, throws, /^line 3 Oops: no$/],
  "a thrown string": ['\nthrow "text";', throws, /^line 2 'text'$/],
  "a thrown null": ["\nthrow null;", throws, /^line 2 null$/],
  "a thrown promise": ["\nthrow (async () => 1)();", throws, /^line 2 Promise \{ 1 \}$/],
  "a string thrown in a timer": [
    "setTimeout(() => {\n  throw 'late';\n});",
    throws,
    /^line 2 'late'$/,
  ],
  "an object thrown in a microtask": [
    "queueMicrotask(() => {\n  throw { a: 1 };\n});",
    throws,
    /^line 2 \{ a: 1 \}$/,
  ],
  "a call in place of a callback": [
    "\nsetTimeout(Math.abs(1), 5);",
    throws,
    /^line 2 TypeError: The "callback"/,
  ],
  "a forgotten await": [
    "async function f() {\n  throw new Error('no');\n}\nf();",
    rejects,
    /^line 2 Error: no$/,
  ],
  "a rejection that was only printed": [
    "const p = (async () => {\n  throw 'no';\n})();\nconsole.log(p, Promise.resolve(p));",
    "and then leaves an unhandled rejection",
    /^line 2 'no'$/,
  ],
  recursion: [`${endless}f();`, throws, overflow],
  "recursion by tail calls": [
    "\nconst f = (n) => (n < 0 ? 0 : f(n + 1));\nf(0);",
    throws,
    overflow,
  ],
  "recursion in a timer": [`${endless}setTimeout(f);`, throws, overflow],
  "recursion in a promise": [`${endless}Promise.resolve().then(f);`, rejects, overflow],
  "recursion after an await": [`${endless}await 0;\nf();`, throws, overflow],
  "a misspelt import": [
    '\nimport { insepct } from "node:util";',
    refused,
    /^line 2 SyntaxError: .*'insepct'\. It exports .*inspect/,
  ],
  "an import with no extension": ['\nimport "./counter";', refused, /^line 2 .*"\.\/name\.ts"/],
  "a promise that never settles": [
    "await new Promise(() => {});",
    "your run ended early",
    /never settled/,
  ],
};

const endingTests = Object.entries(endings).map(([mistake, [code, label, ending]]) => ({
  title: `says what went wrong, and where: ${mistake}`,
  async run(browser) {
    const [ran] = await runInScratch(browser, [code]);
    assert.match(ran.ending ?? "", ending);
    assert.equal(ran.label, label);
  },
}));

async function listsCalls(browser) {
  const code = `${classes}const shop = { pay() { return new Oops(); } };
function buy() { return shop.pay(); }
console.log(buy());
try { [1].forEach(() => null.a); } catch (error) { console.log(error.stack); }
Promise.resolve().then(() => undefined.a).catch(console.log);`;
  const [{ output }] = await runInScratch(browser, [code]);
  const expected = `Oops [Error]: no
    at pay (here:3)
    at buy (here:4)
    at here:5
TypeError: …
    at here:6
    at here:6
TypeError: …
    at here:7
`;
  const shown = output.replaceAll(`${scratch.address}.ts`, "here");
  assert.equal(shown.replace(/(?<=TypeError: ).+/g, "…"), expected);
}

async function locatesErrorsInAnswers(browser) {
  const answers = [
    "function makeCounter() {}",
    `${classes}export function makeCounter() { throw new Oops(); }`,
    "export function makeCounter() {\n  return JSON.parse('{');\n}",
  ];
  await browser.call(showOnly, "closures/counter");
  const ran = await browser.call(runInFigure, { address: "closures/counter", codes: answers });
  assert.match(ran[0].ending, /^SyntaxError: .* no export named 'makeCounter'\. Write "export"/);
  assert.match(ran[1].failure, /Error: no \(line 3 of your code\)/);
  assert.match(ran[2].failure, /SyntaxError: .+ \(line 2 of your code\)/);
}

async function keepsOutputOfEndlessLoop(browser) {
  const code = "console.log((async () => 1)());\nconsole.log('next');\nwhile (true);";
  const [{ output, ending }] = await runInScratch(browser, [code]);
  assert.equal(output, "Promise { <state unknown> }\nnext\n");
  assert.match(ending, /timed out/);
}

export const mistakes = {
  name: "mistakes",
  page,
  tests: [
    ...endingTests,
    { title: "a printed error lists the same calls in every engine", run: listsCalls },
    { title: "an exercise's checks name the line in the answer", run: locatesErrorsInAnswers },
    {
      title: "an endless loop keeps what was printed after a promise",
      run: keepsOutputOfEndlessLoop,
    },
  ],
};
