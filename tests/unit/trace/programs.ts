// Programs that always end, and that print their values, their errors and the microtask's number.
import { readFileSync } from "node:fs";
import path from "node:path";
import * as fc from "fast-check";
import { repository } from "../../support/project.ts";

const name = fc.constantFrom("a", "b", "c");
export const code = (strings, ...parts) =>
  fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));

const heads = {
  plain: "function",
  async: "async function",
  generator: "function*",
  both: "async function*",
};
const known = new Map();
/** The same grammar is asked for many times over. */
const cached = (make) => (kind, depth) =>
  known.getOrInsertComputed(`${make.name} ${kind} ${depth}`, () => make(kind, depth));

const expression = cached(function expressions(kind, depth) {
  const atom = fc.oneof(name, fc.constantFrom("1", '"s"', "null", "[1, 2]", "a++", "typeof b"));
  if (depth === 0) return atom;
  const value = expression(kind, depth - 1);
  const [inner, body] = [expression("plain", depth - 1), (of) => block(of, depth - 1)];
  return fc.oneof(
    atom,
    code`say(${value})`,
    code`(${name} = ${value})`,
    code`(${value} ?? ${value})`,
    code`${name}.m(${value})`,
    code`[${value},\n${value}]`,
    code`later((${name} = () => ${name}) => ${inner})`,
    code`(function (${name}) ${body("plain")})(${value})`,
    code`settle((async (${name}) => ${body("async")})(${value}))`,
    code`settle(Promise.resolve(${value}).then((${name}) => ${inner}))`,
    code`drive((function* (${name}) ${body("generator")})(${value}))`,
    code`drive((async function* (${name}) ${body("both")})(${value}))`,
    code`new (class { #p = ${inner}; f = () => this.#p; m(${name}) ${body("plain")} })().m()`,
    code`id({ m() ${body("plain")}, get g() { return say(${inner}); } })`,
    ...(heads[kind].includes("async") ? [code`(await ${value})`, code`(await ${value})`] : []),
    ...(heads[kind].includes("*") ? [code`(yield ${value})`, code`(yield* count(${value}))`] : []),
  );
});

const statement = cached(function statements(kind, depth) {
  const value = expression(kind, depth);
  const simple = [code`say(${value});`, code`${name} = ${value};`];
  if (depth === 0) return fc.oneof(...simple);
  const body = block(kind, depth - 1);
  const turn = code`{ ${body} ${fc.constantFrom("", "continue;", "break;")} }`;
  return fc.oneof(
    ...simple,
    code`if (${value}) ${statement(kind, depth - 1)} else ${body}`,
    code`if (${value}) ${fc.constantFrom("throw", kind === "async" ? "throw" : "return")} ${value};`,
    code`for (let i = 0; i < 2; i++) { later(() => i); ${turn} }`,
    code`for (let ${name} of count(2)) ${turn}`,
    code`switch (${value}) { case 1: let ${name} = 5; default: ${body} }`,
    code`try ${body} catch (${name}) ${body} finally ${body}`,
    code`{ later(${name}); function ${name}() ${block("plain", depth - 1)} }`,
    ...(heads[kind].includes("async")
      ? [
          code`for await (let ${name} of (async function* () ${block("both", depth - 1)})()) ${turn}`,
        ]
      : []),
  );
});

const block = cached(function blocks(kind, depth) {
  const list = fc.array(statement(kind, depth), { maxLength: 2 }).map((all) => all.join("\n"));
  const declaration = code`${fc.constantFrom("let", "const")} ${name} = ${expression(kind, 0)};`;
  return fc.oneof(code`{\n${list}\n}`, code`{{\n${list}\n${declaration}\n${list}\n}}`);
});

const helpers = `let a = 1, b = [2], c, ticks = 0;
const id = (value) => value;
const say = (value) => (console.log(ticks, value instanceof Error ? value.message : typeof value === "function" ? value.name : typeof value === "object" ? "object" : value), value);
const settle = (promise) => void promise.then(say, say);
const later = (f) => void setTimeout(() => { try { say(f()); } catch (error) { say(error); } });
function* count() { try { say(yield 1); yield 2; } finally { say("closed"); } }
function drive(generator) {
  for (const method of ["next", "next", "throw", "return"]) {
    try { settle(Promise.resolve(generator[method](method)).then(({ value }) => value)); } catch (error) { say(error); }
  }
}
for (let p = Promise.resolve(), n = 0; n < 6; n++) p = p.then(() => ticks++);`;

export const anyProgram = fc
  .array(statement("async", 3), { minLength: 2, maxLength: 4 })
  .map((all) =>
    [helpers, ...all.map((each) => `try { ${each} } catch (error) { say(error); }`)].join("\n"),
  );

const programsIn = (file, sourceType) =>
  readFileSync(path.join(repository, "tests/fixtures", file), "utf8")
    .split(/^\/\/ ---- /m)
    .slice(1)
    .map((text) => [
      text.slice(0, text.indexOf("\n")),
      text.slice(text.indexOf("\n") + 1),
      sourceType,
    ]);

/** Written to catch a recorder out. Each is a name, its code and its kind of source. */
export const trickyPrograms = [
  ...programsIn("tricky-programs.js", "module"),
  ...programsIn("tricky-scripts.js", "script"),
];
