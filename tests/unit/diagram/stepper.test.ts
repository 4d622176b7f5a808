import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { build } from "rolldown";
import { describe, expect, test } from "vitest";
import { runTo, stepOver } from "../../../src/diagram/stepper/moves.ts";
import { picturesIn } from "../../../src/diagram/stepper/scenes.ts";
import { countOf, stackOf } from "../../../src/diagram/stepper/state.ts";
import { colouredLines } from "../../../src/diagram/stepper/tokens.ts";
import { columnsOf } from "../../../src/diagram/timeline/columns.ts";
import { drawTimeline } from "../../../src/diagram/timeline/draw.ts";
import { repository } from "../../support/project.ts";
import { traced } from "../../support/traced.ts";

const all = (selector, { markup }) => selectAll(selector, fromHtml(markup, { fragment: true }));
const texts = (selector, markup) => all(selector, markup).map((node) => toString(node).trim());

test("imports no package, since other people's sites bundle it and have none of ours", async () => {
  const packages = [];
  function external(specifier) {
    if (/^[\w@]/.test(specifier) && !specifier.startsWith(repository)) packages.push(specifier);
    return packages.includes(specifier) || specifier.endsWith("?inline");
  }
  await build({
    input: `${repository}/src/integration/client/open-stepper.ts`,
    external,
    write: false,
  });
  expect(packages).toEqual([]);
});

test("steps over calls, and runs to a line's next visit or else its first", () => {
  const depths = [1, 2, 3, 2, 1, 2];
  const steps = [5, 1, 2, 1, 6, 1].map((line, i) => ({ line, stack: Array(depths[i]) }));
  expect([0, 1, 2, 4].map((from) => stepOver(steps, from))).toEqual([4, 3, 3, 5]);
  expect([runTo(steps, 1, 1), runTo(steps, 4, 2), runTo(steps, 4, 9)]).toEqual([3, 2, 4]);
});

test("counts a recursion in the call stack, and says that a recording is cut", () => {
  const stack = [{ name: "module", line: 4 }, ...Array(300).fill({ name: "sum", line: 2 })];
  expect(texts("li", stackOf({ stack }))).toEqual(["sum ×300 line 2", "module line 4"]);
  expect(countOf({ steps: Array(1000), isCut: true }, 0)).toBe("Step 1 of the first 1,000");
});

test("colours code, and loses no character of it", () => {
  const code = [
    'const a = `<i>${f({ b: "}" })} c` / 2; // if',
    "/* x",
    'y */ g.return(/"/g, { default: null } as Item);',
    "`never closed ${",
  ];
  const lines = colouredLines(code.join("\n"));
  expect(lines.map(({ markup }) => toString(fromHtml(markup, { fragment: true })))).toEqual(code);
  const coloured = (kind) => lines.slice(0, 3).flatMap((line) => texts(`.wo-as-${kind}`, line));
  expect(coloured("keyword")).toEqual(["const", "as"]);
  expect(coloured("string")).toEqual(["`<i>${", '"}"', "} c`", '/"/g']);
  expect(coloured("comment")).toEqual(["// if", "/* x", "y */"]);
  expect(coloured("function")).toEqual(["f", "return"]);
  expect(coloured("constant")).toEqual(["2", "null"]);
  expect(coloured("type")).toEqual(["Item"]);
});

describe("scenes", () => {
  const room = { width: 60, height: 40 };
  const scope = (id, rows) => ({
    ...{ id, kind: "scope", title: "f" },
    slots: Array.from({ length: rows }, (_, row) => ({ name: `v${row}`, value: "1" })),
  });
  const stepOf = (...boxes) => ({ stack: [], boxes });
  const placeOf = (id, picture) => all(`[data-box="${id}"]`, picture)[0].properties.transform;

  test("keep a box still while another grows", () => {
    const pictureAt = picturesIn(
      [1, 3].map((rows) => stepOf(scope(1, rows), scope(2, 1))),
      room,
    );
    expect(placeOf(2, pictureAt(0))).toBe(placeOf(2, pictureAt(1)));
  });

  test("leave no great gap for what comes later", () => {
    const steps = [1, 1, 40, 40].map((rows) => stepOf(scope(1, rows), scope(2, 1)));
    const [, y] = /(\d+)\)/.exec(placeOf(2, picturesIn(steps, room)(0)));
    expect(Number(y)).toBeLessThan(100);
  });

  test("set the calls of a deep recursion in rows, and a few in a column", () => {
    function columnsFor(depth) {
      const step = stepOf(...Array.from({ length: depth }, (_, index) => scope(index + 1, 1)));
      const boxes = all(".wo-box", picturesIn([step], room)(0));
      return new Set(boxes.map(({ properties }) => properties.transform.split(" ")[0])).size;
    }
    expect([4, 20].map(columnsFor)).toEqual([1, 6]);
  });

  test("keep a deep stack in order as its outer calls come into view", () => {
    const calls = (first) => Array.from({ length: 6 }, (_, index) => scope(first + index, 1));
    const picture = picturesIn(
      [3, 2].map((first) => stepOf(scope(1, 1), ...calls(first))),
      room,
    )(1);
    expect([2, 3].map((id) => placeOf(id, picture))).toEqual([
      "translate(0 60)",
      "translate(90 60)",
    ]);
  });

  test("name objects by number where arrows would tangle, and only there", () => {
    function web(size) {
      const ids = Array.from({ length: size }, (_, index) => index + 1);
      const slots = () => ids.map((value) => ({ name: `to${value}`, value }));
      const boxes = ids.map((id) => ({ id, kind: "object", title: "object", slots: slots() }));
      return picturesIn([stepOf(...boxes)], room)(0);
    }
    expect([3, 7].map((size) => all(".wo-holds", web(size)).length)).toEqual([9, 7]);
    expect(texts("li", web(7))[1]).toMatch(/^The object #2: to1 holds #1; to2 holds #2;/);
  });

  test("draw a step of a long run alike by any way there, and mark only its change", () => {
    const steps = Array.from({ length: 1000 }, (_, n) => stepOf(scope(1, 2), scope(n + 2, 1)));
    const [forwards, backwards] = [picturesIn(steps, room), picturesIn(steps, room)];
    const indexes = Array.from({ length: 60 }, (_, index) => 470 + index);
    const pictures = indexes.map(forwards);
    expect(indexes.toReversed().map(backwards).toReversed()).toEqual(pictures);
    for (const picture of pictures) expect(texts(".wo-changed + text", picture)).toEqual(["v0"]);
  });
});

describe("a timeline", () => {
  test("tells who runs, what each prints and what it hands over, as text", async () => {
    const code = `function* inner() { console.log("<b>in"); yield 1; }
      function* outer() { yield* inner(); }
      const same = (value) => value;
      setTimeout(() => console.log("late"), 1);
      console.log(outer().next().value);
      console.log(same("last"));`;
    const timeline = drawTimeline(await traced(code));
    expect(texts("li", timeline)).toEqual([
      "module runs. It hands over to outer(): next() line 5",
      "outer() runs. It hands over to inner(): next() line 2",
      "inner() runs. prints <b>in It hands back to outer(): yield 1 line 1",
      "outer() runs. It hands back to module: yield 1",
      "module runs. prints 1\nlast It hands back to event loop: end",
      "event loop runs. It hands over to () => …, line 4: timer, 1 ms",
      "() => …, line 4 runs. prints late It hands back to event loop: return line 4",
      "event loop runs.",
    ]);
  });

  test("shares columns only as far as it must, and gives every lane one", () => {
    const lanes = [
      ["module", "module"],
      ...["work(1)", "work(2)", "work(3)", "main()", "main()"].map((name) => ["async", name]),
      ["event loop", "event loop"],
      ...["a, line 1", "b, line 2"].map((name) => ["callback", name]),
    ].map(([kind, name]) => ({ kind, name }));
    const headings = (most) => {
      const columns = columnsOf(lanes, most);
      expect(columns.flatMap((column) => column.lanes).sort()).toEqual([...lanes.keys()]);
      return columns.map(({ heading }) => heading).join(" | ");
    };
    expect([7, 5, 4].map(headings)).toEqual([
      "event loop | module | work ×3 | main() #1 | main() #2 | a, line 1 | b, line 2",
      "event loop | module | work ×3 | main ×2 | callbacks",
      "event loop | module | work ×3 | 4 others",
    ]);
  });
});
