import * as fc from "fast-check";
import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { describe, expect, test } from "vitest";
import { pageTheme } from "../../../src/diagram/theme.ts";
import { layOut } from "../../../src/diagram/layout/layout.ts";
import { cardsOf } from "../../../src/diagram/scopes/cards.ts";
import { graphOf } from "../../../src/diagram/scopes/measure.ts";
import { svgOf, wordsOf } from "../../../src/diagram/scopes/picture.ts";
import { draw } from "../../../src/diagram/scopes/svg.ts";
import { Assets } from "../../../src/integration/assets.ts";
import { Diagrams } from "../../../src/integration/figure/diagrams.ts";
import { fence, filesIn, project } from "../../support/project.ts";
import { checkLast } from "../../support/traced.ts";

const box = (id, kind, title, slots = {}, keeps = undefined) => ({
  ...{ id, kind, title, keeps },
  slots: Array.isArray(slots)
    ? slots
    : Object.entries(slots).map(([name, value]) => ({ name, value })),
});
const module = (slots) => box(1, "scope", "module", slots);
const step = (...boxes) => ({ event: "end", stack: [], boxes, microtasks: [], timers: [] });

function drawn(step, emphasis) {
  const cards = cardsOf(step, emphasis);
  const drawing = draw(cards, { theme: pageTheme, room: { width: 580, height: 600 } });
  const tree = fromHtml(svgOf(drawing).markup + wordsOf(cards).markup, { fragment: true });
  return (selector) => selectAll(selector, tree).map((node) => toString(node));
}

describe("what is drawn", () => {
  const closure = [box(2, "function", "() => n", {}, 3), box(3, "scope", "make", { n: "1" })];

  test("numbers the scopes that calls of one function have left behind", () => {
    const left = (id, nth) => ({
      ...box(id, "scope", "make"),
      site: 7,
      scope: { kind: "call", nth },
    });
    expect(drawn(step(module({}), left(2, 1), left(3, 4)))("svg").join()).toMatch(/call 1.*call 4/);
    expect(drawn(step(module({}), left(2, 1)))("svg").join()).not.toContain("call 1");
  });

  test("does not say that a name is missing from a box which has just been given it", () => {
    const boxes = [
      module({ a: 2 }),
      { ...box(2, "object", "object", { n: "1" }), inherits: 3 },
      box(3, "object", "object", { n: "0" }),
    ];
    const search = { through: "prototypes", name: "n", path: [2, 3], isFound: true };
    expect(drawn(step(...boxes), { search })("li").join()).toContain("n was not here");
  });

  test("does not call a generator running in the step at which it yields", () => {
    const boxes = [
      module({ g: 2 }),
      { ...box(2, "generator", "generator", {}, 3), state: "running" },
      box(3, "scope", "count"),
    ];
    const at = (event) =>
      drawn({ ...step(...boxes), event, stack: [{ id: 1, name: "count", own: 3, scope: 3 }] })(
        "li",
      ).at(-1);
    expect([at("start"), at("yield")]).toEqual([
      expect.stringContaining("running"),
      expect.stringContaining("pausing"),
    ]);
  });

  test("puts a function in its row, but in a box of its own once two rows hold it", () => {
    const ids = (slots) => cardsOf(step(module(slots), ...closure)).map(({ id }) => id);
    expect(ids({ f: 2 })).toEqual([1, 3]);
    expect(ids({ f: 2, g: 2 })).toEqual([1, 2, 3]);
  });

  test("says in words which of two like scopes each function keeps", () => {
    const other = [box(4, "function", "() => n", {}, 5), box(5, "scope", "make", { n: "1" })];
    expect(drawn(step(module({ f: 2, g: 4 }), ...closure, ...other))("li")).toEqual([
      "The module scope: f holds the function () => n, which keeps make scope 1; g holds the function () => n, which keeps make scope 2.",
      "make scope 1: n holds 1.",
      "make scope 2: n holds 1.",
    ]);
  });

  test("highlights the values that are new or have changed, and no others", () => {
    const before = step(module({ a: "1", b: "1" }));
    const texts = drawn(step(module({ a: "1", b: "2", c: "3" })), { before });
    expect(drawn(before)(".wo-changed")).toEqual([]);
    expect(texts(".wo-changed + text")).toEqual(["b", "c"]);
    expect(texts("li")[0]).toContain("a holds 1; b holds 2 (changed); c holds 3 (changed)");
  });

  test("does not highlight an item that has only come into view", () => {
    const gap = { name: "", value: "9 more", role: "gap" };
    const item = (name, value) => ({ name, value });
    const holding = (...items) => step(module({ list: 2 }), box(2, "array", "array", items));
    const before = holding(item("0", "5"), gap);
    const texts = drawn(holding(item("0", "6"), gap, item("12", "7")), { before });
    expect(texts("li")[1]).toBe("The array: 0 holds 6 (changed); …; 12 holds 7.");
  });

  test("shows a search as a miss in each box on its path, and marks where it ends", () => {
    const heir = { ...box(2, "object", "Dog"), inherits: 3 };
    const chain = step(module({ rex: 2 }), heir, box(3, "object", "Dog.prototype", { legs: "4" }));
    const search = { through: "prototypes", name: "legs", path: [2, 3], isFound: true };
    const texts = drawn(chain, { search });
    expect(texts("li")[1]).toBe(
      "The Dog: no own properties; legs is not here; inherits from the Dog.prototype.",
    );
    expect(texts(".wo-inherits.wo-searched")).toHaveLength(1);
    expect(texts(".wo-marked + text")).toEqual(["legs"]);
    const failed = drawn(chain, { search: { ...search, name: "fins", isFound: false } });
    expect([failed(".wo-miss").length, failed(".wo-marked").length]).toEqual([2, 0]);
  });

  test("has labels and no arrows in a dense web, and the reverse in a small one", () => {
    function web(size) {
      const ids = Array.from({ length: size }, (_, index) => index + 2);
      const slots = Object.fromEntries(ids.map((id) => [`to${id}`, id]));
      const boxes = ids.map((id) => box(id, "object", "object", { name: `"N${id}"`, ...slots }));
      return drawn(step(module({ first: 2 }), ...boxes));
    }
    expect([2, 7].map((size) => web(size)(".wo-holds").length)).toEqual([5, 0]);
    expect(web(2)("text").join()).not.toContain("#");
    expect(web(7)("li")[1]).toMatch(/^The object #N2: name holds "N2"; to2 holds #N2;/);
  });

  test("keeps an example's text as text", () => {
    const [name, value, title] = ["<b>&lt;", '"</text><img>"', "</svg><i>"];
    const texts = drawn(step(module({ o: 2 }), box(2, "object", title, { [name]: value })));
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

test("any layout fits a phone, keeps boxes apart, and takes each arrow round them", async () => {
  const id = fc.integer({ min: 1, max: 8 });
  const value = fc.oneof(id, fc.string({ maxLength: 60 }));
  const slots = fc.dictionary(fc.string({ minLength: 1, maxLength: 60 }), value, { maxKeys: 4 });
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

  const holds = fc.property(anyStep, (step) => {
    const graph = graphOf(cardsOf(step));
    const { positions, paths, bounds } = layOut(graph, { width: 35, height: Infinity });
    expect(bounds.width).toBeLessThanOrEqual(37);
    const touched = (shape) => [...positions].flatMap(([id, at]) => (overlap(at, shape) ? id : []));
    for (const [id, at] of positions) expect(touched(at)).toEqual([id]);
    for (const edge of graph.edges) {
      const met = paths.get(edge).map((point) => touched({ ...point, width: 0, height: 0 }));
      expect([met[0], met.slice(1, -1).flat(), met.at(-1)]).toEqual([[edge.from], [], [edge.to]]);
    }
  });
  await fc.assert(holds, { seed: 5, numRuns: 100 });
});
