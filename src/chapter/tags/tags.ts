/// <reference types="remark-mdx" />
import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { ReadFence } from "../fences.ts";
import { positionOf, type ReportProblem } from "../model.ts";
import { suggest } from "../suggest.ts";

export type Tag = Extract<Nodes, { type: "mdxJsxFlowElement" }>;

const bookTags = ["Answer", "Cause", "Choice", "Exercise", "Hint", "Solution"];

export function isTag(node: Nodes | undefined, name: string): node is Tag {
  return node?.type === "mdxJsxFlowElement" && node.name === name;
}

export function attribute(tag: Tag, name: string): string | undefined {
  const found = tag.attributes.find((each) => "name" in each && each.name === name);
  return typeof found?.value === "string" ? found.value : undefined;
}

/** Every word in the page's imports and exports, and so every component that it brings itself. */
export function declaredNames(tree: Root): Set<string> {
  const scripts = tree.children.map((node) => (node.type === "mdxjsEsm" ? node.value : ""));
  return new Set(["Fragment", ...(scripts.join("\n").match(/[\w$]+/g) ?? [])]);
}

/**
 * Finds the tags that would otherwise fail only when the page is rendered, with no position.
 * `ofChapter` is given for an exercise's file, and holds the names that its chapter declares.
 */
export function checkTags(
  tree: Root,
  fences: Map<Nodes, ReadFence>,
  report: ReportProblem,
  ofChapter?: Set<string>,
): void {
  const declared = declaredNames(tree).union(ofChapter ?? new Set());
  visit(tree, (node, index = 0, parent) => {
    if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return;
    const name = node.name?.split(".")[0] ?? "";
    if (!/^[A-Z]/.test(name) || declared.has(name)) return;
    const siblings: Nodes[] = parent?.children ?? [];
    const before = siblings.slice(0, index).findLast((each) => !isTag(each, "Choice"));
    const reject = (message: string): void => report(positionOf(node), message);

    if (!bookTags.includes(name)) {
      const fix = "Import it, or put it in backticks if it is code.";
      reject(`Unknown component <${name}>.${suggest(name, bookTags, fix)}`);
    } else if (node.type === "mdxJsxTextElement") {
      reject(`<${name}> must stand on a line of its own, with blank lines around it.`);
    } else if (name === "Answer" || name === "Choice") {
      const fence = before && fences.get(before);
      if (fence?.options.predict || fence?.malformed) return;
      const order = name === "Choice" ? ", before its <Answer>" : "";
      reject(`<${name}> must come straight after a fence with the "predict" option${order}.`);
    } else if (
      name !== "Exercise" &&
      !isTag(parent, "Exercise") &&
      !(ofChapter && parent === tree)
    ) {
      reject(`<${name}> belongs directly inside an <Exercise>.`);
    }
  });
}
