import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { build } from "rolldown";
import { describe, expect, test } from "vitest";
import { runTo, stepOver } from "../../../src/diagram/stepper/moves.ts";
import { countOf } from "../../../src/diagram/stepper/status.ts";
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

test("stops at a throw inside a call that it steps over", () => {
  const steps = [1, 2, 2, 1].map((depth, i) => ({
    stack: Array(depth),
    event: i === 2 && "throw",
  }));
  expect(stepOver(steps, 0)).toBe(2);
});

test("says that a recording is cut", () => {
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
  const names = all("[data-column]", lines[2]).map((node) => node.properties.dataColumn);
  expect(names.map((column) => code[2][column]).join("")).toBe("grdI");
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
      "event loop runs. It hands over to setTimeout callback, line 4: timer, 1 ms",
      "setTimeout callback, line 4 runs. prints late It hands back to event loop: return line 4",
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
