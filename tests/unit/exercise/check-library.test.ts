import { expect, test, vi } from "vitest";
import { check, compareWithModel, expect as that } from "../../../src/exercise/check.ts";

function verdictOf(body) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  check("it", body);
  const printed = log.mock.calls.join("\n");
  log.mockRestore();
  return printed.replace(/^ +/gm, "").replace(/: +/g, ": ").split("\n");
}

class Point {
  x = 1;
}
const ring = () => {
  const node = { next: {} };
  return Object.assign(node, { next: node });
};

test.each([
  ["an object with no prototype", [Object.assign(Object.create(null), { x: 1 })], [{ x: 1 }], "✓"],
  ["an instance", { at: new Point() }, { at: { x: 1 } }, "✓"],
  ["a getter", Object.defineProperty({}, "x", { get: () => 1, enumerable: true }), { x: 1 }, "✓"],
  ["a ring", ring(), ring(), "✓"],
  ["a ring of other contents", { ...ring(), x: 1 }, ring(), "✗"],
  ["an array with holes", new Array(2), [undefined, undefined], "✗"],
  ["an array with a field", Object.assign([1], { x: 1 }), [1], "✗"],
  ["a field too many", { x: 1, y: undefined }, { x: 1 }, "✗"],
  ["a Map for a literal", new Map([["x", 1]]), {}, "✗"],
  ["a literal for an instance", { x: 1 }, new Point(), "✗"],
  ["a literal for an array", { 0: 1, length: 1 }, [1], "✗"],
])("toEqual judges %s by its contents", (_, value, expected, mark) => {
  expect(verdictOf(() => that(() => value).toEqual(expected))[0]).toBe(`${mark} it`);
});

function bounded(limit) {
  const items = [];
  return {
    add: (item) => items.length < limit && items.push(item) > 0,
    take() {
      if (items.length === 0) throw new RangeError("empty");
      return items.shift();
    },
  };
}

const compare = (make) =>
  verdictOf(() =>
    compareWithModel({
      yours: (limit) => make(limit),
      model: bounded,
      given: [[1, 20]],
      steps: (step) => [
        step((queue, item) => queue.add(item), ["a", "b", 0]),
        step((queue) => queue.take()),
      ],
    }),
  );

test("passes an answer that behaves as its model does", () => {
  expect(compare(bounded)).toEqual(["✓ it"]);
});

test("reports the shortest sequence that differs, as calls, with no compile step", () => {
  expect(compare(() => bounded(20))).toEqual([
    "✗ it",
    "const subject = ((limit) => make(limit))(1);",
    "((queue, item) => queue.add(item))(subject, 'a');",
    "((queue, item) => queue.add(item))(subject, 'a');",
    "expected: false",
    "received: true",
  ]);
});

test("finds a fault beyond the short sequences, and shrinks it", () => {
  const lines = compare((limit) => bounded(Math.min(limit, 8)));
  expect(lines.filter((line) => line.includes("queue.add"))).toHaveLength(9);
  expect(lines.join()).not.toContain("take");
});

test("demands the class of an error, and not its words", () => {
  const throwing = (error) => (limit) => {
    const queue = bounded(limit);
    return { ...queue, take: () => attempt(queue.take, error) };
  };
  const attempt = (call, error) => {
    try {
      return call();
    } catch {
      throw error;
    }
  };
  expect(compare(throwing(new RangeError("other words")))).toEqual(["✓ it"]);
  expect(compare(throwing(new Error("empty")))).toContain("expected: a throw of RangeError");
});

test("fails an answer that cannot be made, or whose state outlives it", () => {
  expect(compare(() => JSON.parse(""))).toContain("expected: no throw");
  const shared = bounded(1);
  expect(compare(() => shared)[0]).toBe("✗ it");
});

test("refuses a comparison that could not fail", () => {
  const empty = () => compareWithModel({ yours: () => 1, model: () => 2, steps: () => [] });
  expect(verdictOf(empty)[1]).toContain("needs a step");
  const later = () =>
    compareWithModel({ yours: () => 1, model: () => 2, steps: (step) => [step(async (n) => n)] });
  expect(verdictOf(later)[1]).toContain("not a promise");
});
