import { slug } from "github-slugger";
import type { Code, Root, RootContent } from "mdast";
import type {} from "mdast-util-to-hast";
import { toString } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { leadingChoices } from "../../chapter/tags/choices.ts";
import { byPageOrder, type Exercise, type Fence } from "../../chapter/model.ts";
import { attribute, isTag } from "../../chapter/tags/tags.ts";
import type { ChapterResult, ExampleResult } from "../../execute/model.ts";
import { exerciseAnchor, exerciseAside, exercisePart, exerciseSection } from "./exercise.ts";
import { exampleFigure } from "./example.ts";
import { addFinishLine } from "./finish-line.ts";
import type { Page } from "./page.ts";

type Part = { fence: Fence } & ({ result: ExampleResult } | { exercise: Exercise });

/** Replaces a page's fences and exercise tags with figures. */
export function rewritePage(tree: Root, page: Page): void {
  const { checked } = page;
  const {
    examples,
    chapter: { exercises },
  } = checked;
  const parts = matchFences(tree, checked);
  const anchorOf = (result: ExampleResult): string =>
    result.example.options.name ?? `_example-${examples.indexOf(result) + 1}`;
  renameClashingHeadings(
    tree,
    new Set([...examples.map(anchorOf), ...exercises.map(exerciseAnchor)]),
  );

  function rewrite(siblings: RootContent[], inExercise: boolean): RootContent[] {
    const queue = [...siblings];
    const done: RootContent[] = [];
    for (let node = queue.shift(); node; node = queue.shift()) {
      const part = node.type === "code" ? parts.get(node) : undefined;
      if (part && "result" in part) {
        const choices = part.result.example.choices ? leadingChoices(queue) : [];
        queue.splice(0, choices.length);
        const explanations = choices.map(({ children }) => rewrite(children.slice(1), false));
        const [next] = queue;
        const isAnswered = part.result.example.options.predict && isTag(next, "Answer");
        if (isAnswered) queue.shift();
        const answer = isAnswered ? rewrite(next.children, false) : [];
        const after = { choices: explanations, answer };
        done.push(exampleFigure(part.result, anchorOf(part.result), page, after));
      } else {
        done.push(
          part ? exercisePart(part.exercise, part.fence, page) : other(node, siblings, inExercise),
        );
      }
    }
    return done;
  }

  function other(node: RootContent, siblings: RootContent[], inExercise: boolean): RootContent {
    if (!("children" in node)) return node;
    const name = isTag(node, "Exercise") ? attribute(node, "name") : undefined;
    const exercise = exercises.find((each) => each.name === name);
    const children = rewrite(node.children, exercise !== undefined);
    if (exercise) return exerciseSection(exercise, children);
    return (
      (inExercise && exerciseAside(node, siblings, children)) || Object.assign(node, { children })
    );
  }

  tree.children = rewrite(tree.children, false);
  if (page.isOurs) addFinishLine(tree, page);
}

/** Astro cuts the front matter off before parsing, so fences are paired by order, not by line. */
function matchFences(tree: Root, { examples, chapter }: ChapterResult): Map<Code, Part> {
  const waiting: Part[] = [
    ...examples.map((result) => ({ fence: result.example, result })),
    ...chapter.exercises.flatMap((exercise) => {
      const { starter, checks, solution, mistakes } = exercise;
      return [starter, checks, solution, ...mistakes].map((fence) => ({ fence, exercise }));
    }),
  ].sort((a, b) => byPageOrder(a.fence, b.fence));

  const parts = new Map<Code, Part>();
  visit(tree, "code", (node) => {
    if (!/^(ts|typescript|js|javascript)($|[{,:])/i.test(node.lang ?? "")) return;
    const code = node.value.replace(/\r\n?/g, "\n");
    const index = waiting.findIndex(({ fence }) => fence.code === code);
    if (index >= 0) for (const part of waiting.splice(index, 1)) parts.set(node, part);
  });
  return parts;
}

/** An example's anchor is its name, so a heading that would take the same one gets another. */
function renameClashingHeadings(tree: Root, anchors: Set<string>): void {
  visit(tree, "heading", (heading) => {
    let id = slug(toString(heading));
    if (!anchors.has(id)) return;
    while (anchors.has(id)) id += "-section";
    anchors.add(id);
    heading.data = { ...heading.data, hProperties: { ...heading.data?.hProperties, id } };
  });
}

/** Hands our markup to MDX as it is. Left as HTML nodes, it would be parsed and written anew. */
export function embedForMdx(tree: Root): void {
  visit(tree, "html", (node, index = 0, parent) => {
    parent?.children.splice(index, 1, {
      type: "mdxJsxFlowElement",
      name: "Fragment",
      attributes: [{ type: "mdxJsxAttribute", name: "set:html", value: node.value }],
      children: [],
    });
  });
}
