import { expect, test } from "vitest";
import { follow, slotsOf, titled } from "../../support/traced.ts";
import { stepped } from "./realm.ts";

test.each([
  ["Object.freeze({ a: 1 })", "object", "frozen", { a: "1" }],
  ["Object.seal([1])", "array", "sealed", { 0: "1" }],
  ["Object.create(null)", "object, no prototype", undefined, {}],
  ["/tea+/g", "RegExp", "/tea+/g", { lastIndex: "0" }],
  ["new Uint8Array([1, 2])", "Uint8Array", undefined, { 0: "1", 1: "2" }],
  ['new String("tea")', "String", '"tea"', {}],
  ["new Date(0)", "Date", "1970-01-01T00:00:00.000Z", {}],
  ['new RangeError("no", { cause: 1 })', "RangeError", undefined, { message: '"no"', cause: "1" }],
  ["new WeakMap()", "WeakMap", "contents hidden", {}],
  ["[1].values()", "Array Iterator", "contents hidden", {}],
])("draws %s", async (code, title, state, slots) => {
  const box = follow((await stepped(`const value = ${code};`)).end, "value");
  expect([box.title, box.state, slotsOf(box)]).toEqual([title, state, slots]);
});

test("draws a property that is not enumerable, and says so", async () => {
  const { end } = await stepped('const badge = Object.defineProperty({}, "id", { value: 7 });');
  expect(follow(end, "badge").slots).toEqual([
    { name: "id", value: "7", note: "not enumerable, read-only" },
  ]);
});

test.each([30, 3000])(
  "keeps in view what was read and changed in an array of %i",
  async (length) => {
    const { end } = await stepped(
      `const all = new Array(${length}).fill(0);\nall[20] = all[12] + 1;`,
    );
    const rows = follow(end, "all")
      .slots.slice(6, 10)
      .map(({ name, value }) => `${name} ${value}`);
    expect(rows).toEqual([" 6 more", "12 0", " 7 more", "20 1"]);
  },
);

test("keeps a returned value in its caller's scope until it has been used", async () => {
  const { at, end } = await stepped("const id = (n) =>\nn;\nconst sum = id(1) + id(2);");
  const held = ({ boxes }) => boxes[0].slots.filter(({ role }) => role === "result");
  expect(held(at(2).at(-1))).toEqual([{ name: "id(1)", value: "1", role: "result" }]);
  expect(held(end)).toEqual([]);
});

test("has a call on the stack while its default is worked out, and a field too", async () => {
  const { at } = await stepped(`class Till {
      total = this.opening();
      opening(float = start()) { return () => this; }
    }
    function start() { return 20; }
    new Till().total();`);
  const [{ stack }] = at(5);
  expect(stack.map(({ name }) => name)).toEqual(["module", "field total", "opening", "start"]);
  expect(
    at(3)
      .filter((step) => step.stack.length === 3)
      .map((step) => step.stack[2].id),
  ).toSatisfy((ids) => new Set(ids).size === 1);
  const [arrow] = titled(at(3).at(-1), "() => …");
  expect(arrow.slots[0]).toMatchObject({ name: "this", role: "borrowed" });
});
