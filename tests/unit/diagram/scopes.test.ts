import * as fc from "fast-check";
import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { describe, expect, test } from "vitest";
import { cardsOf } from "../../../src/diagram/scopes/cards.ts";
import { Assets } from "../../../src/integration/assets.ts";
import { Diagrams } from "../../../src/integration/figure/diagrams.ts";
import { edgeKey } from "../../../src/diagram/scopes/graph.ts";
import { chooseSides, layOut } from "../../../src/diagram/scopes/layout.ts";
import { picturesIn } from "../../../src/diagram/stepper/scenes.ts";
import { fence, filesIn, project } from "../../support/project.ts";
import { checkLast } from "../../support/traced.ts";

const box = (id, kind, title, slots = {}, keeps = undefined) => ({
  ...{ id, kind, title, keeps },
  slots: Object.entries(slots).map(([name, value]) => ({ name, value })),
});
const module = (slots) => box(1, "scope", "module", slots);
const step = (...boxes) => ({ event: "end", stack: [], boxes, printed: 0 });

function drawn(...steps) {
  const pictureAt = picturesIn(steps, { width: 58, height: 60 });
  return steps.map((_, index) => {
    const tree = fromHtml(pictureAt(index).markup, { fragment: true });
    return (selector) => selectAll(selector, tree).map((node) => toString(node));
  });
}

describe("what is drawn", () => {
  const closure = [box(2, "function", "() => n", {}, 3), box(3, "scope", "make", { n: "1" })];

  test("puts a function in its row, but in a box of its own once two rows hold it", () => {
    const once = step(module({ f: 2 }), ...closure);
    const twice = step(module({ f: 2, g: 2 }), ...closure);
    const ids = (...steps) => cardsOf(steps).map((cards) => cards.map(({ id }) => id).join());
    expect(ids(once)).toEqual(["1,3"]);
    expect(ids(once, twice)).toEqual(["1,2,3", "1,2,3"]);
  });

  test("says in words which of two like scopes each function keeps", () => {
    const other = [box(4, "function", "() => n", {}, 5), box(5, "scope", "make", { n: "1" })];
    const [texts] = drawn(step(module({ f: 2, g: 4 }), ...closure, ...other));
    expect(texts("li")).toEqual([
      "The module scope: f holds the function () => n, which keeps make scope 1; g holds the function () => n, which keeps make scope 2.",
      "make scope 1: n holds 1.",
      "make scope 2: n holds 1.",
    ]);
  });

  test("marks the values that are new or have changed, and no others", () => {
    const steps = [
      { a: "1", b: "1" },
      { a: "1", b: "2", c: "3" },
    ].map((slots) => step(module(slots)));
    const [first, second] = drawn(...steps);
    expect(first(".wo-changed")).toEqual([]);
    expect(second(".wo-changed + text")).toEqual(["b", "c"]);
    expect(second("li")[0]).toContain("a holds 1; b holds 2 (changed); c holds 3 (changed)");
  });

  test("draws a prototype with an arrow of its own kind, and says so", () => {
    const heir = { ...box(2, "object", "Dog"), inherits: 3 };
    const [texts] = drawn(
      step(module({ rex: 2 }), heir, box(3, "object", "Dog.prototype", { legs: "4" })),
    );
    expect(texts(".wo-holds")).toHaveLength(1);
    expect(texts(".wo-inherits")).toHaveLength(1);
    expect(texts("li")[1]).toBe("The Dog: no properties; inherits from the Dog.prototype.");
  });

  test("keeps an example's text as text", () => {
    const [name, value, title] = ["<b>&lt;", '"</text><img>"', "</svg><i>"];
    const [texts] = drawn(step(module({ o: 2 }), box(2, "object", title, { [name]: value })));
    expect(texts("text")).toEqual(expect.arrayContaining([name, value, title]));
    expect(texts("b, i, img")).toEqual([]);
  });
});

test("gives the same page and the same file for two runs in two places", async () => {
  const code = `const make = (n) => () => n;
    const all = new Map([[import.meta.url, make(1)], [new WeakSet([{}, {}]), make(2)]]);
    await new Promise((done) => setTimeout(done, 1));`;
  const built = [];
  for (const folder of [project(), project()]) {
    const assets = new Assets("/book");
    const diagrams = new Diagrams(assets, folder.root);
    const { markup } = diagrams.of(await checkLast(folder, fence("trace", code, "js")));
    await assets.write(folder.at("dist"));
    built.push({ markup, files: filesIn(folder.at("dist")) });
  }
  expect(built[1]).toEqual(built[0]);
  expect(built[0].markup).toContain(`data-recording="/book/${Object.keys(built[0].files)}"`);
});

describe("any layout", () => {
  const id = fc.integer({ min: 1, max: 8 });
  const value = fc.oneof(id, fc.string({ maxLength: 28 }));
  const slots = fc.dictionary(fc.string({ minLength: 1, maxLength: 28 }), value, { maxKeys: 4 });
  const kind = fc.constantFrom("scope", "object", "array");
  const anyBox = fc.tuple(id, kind, fc.constantFrom("a", "longer title"), slots, fc.option(id));
  const anyStep = fc.uniqueArray(anyBox, { minLength: 1, selector: ([id]) => id }).map((all) => {
    const present = (to) => (typeof to === "string" || all.some(([id]) => id === to) ? to : "…");
    const linked = (slots) =>
      Object.fromEntries(Object.entries(slots).map(([k, to]) => [k, present(to)]));
    const kept = (to) => (present(to) === to ? to : undefined);
    return step(
      ...all.map(([id, kind, title, slots, to]) => box(id, kind, title, linked(slots), kept(to))),
    );
  });
  const overlap = (a, b) =>
    a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

  test("fits a phone, keeps boxes apart, and takes each arrow round them to its target", async () => {
    const holds = fc.property(fc.array(anyStep, { minLength: 1, maxLength: 3 }), (steps) => {
      const pictures = cardsOf(steps);
      const { boxes, arrows, end } = layOut(pictures, 35, chooseSides(pictures[0], 35));
      expect(end.x).toBeLessThanOrEqual(36);
      for (const cards of pictures) {
        const placed = cards.map(({ id }) => boxes.get(id));
        const touched = (shape) =>
          placed.filter((each) => overlap(each, shape)).map(({ id }) => id);
        for (const { id, rows } of cards) {
          expect(touched(boxes.get(id))).toEqual([id]);
          for (const [row, { arrow }] of rows.entries().filter(([, { arrow }]) => arrow)) {
            const points = arrows.get(edgeKey(id, row, arrow));
            const met = points.map((point) => touched({ ...point, width: 0, height: 0 }));
            expect([met[0], met.slice(1, -1).flat(), met.at(-1)]).toEqual([[id], [], [arrow.to]]);
          }
        }
      }
    });
    await fc.assert(holds, { seed: 5, numRuns: 60 });
  });
});
