import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { ReadFence } from "../fences.ts";
import { positionOf, type Choice, type ReportProblem } from "../model.ts";
import { declaredNames, isTag, type Tag } from "./tags.ts";

const [minChoices, maxChoices] = [2, 4];

/** Gives each prediction the <Choice> tags that follow it. */
export function readChoices(
  tree: Root,
  fences: Map<Nodes, ReadFence>,
  inBook: boolean,
  report: ReportProblem,
): void {
  if (declaredNames(tree).has("Choice")) return;
  visit(tree, "code", (node, index = 0, parent) => {
    const fence = fences.get(node);
    if (!fence?.options.predict) return;
    const tags = leadingChoices(parent?.children.slice(index + 1) ?? []);
    if (tags.length === 0) return;
    // Outside the book, a <Choice> of another shape is somebody else's component.
    if (!inBook && !tags.every((tag) => tag.attributes.length === 0 && outputOf(tag))) return;

    const choices = tags.flatMap((tag) => readChoice(tag, report) ?? []);
    if (tags.length < minChoices || tags.length > maxChoices) {
      const fix = tags.length < minChoices ? "Add a <Choice>" : "Keep the most tempting";
      report(
        fence,
        `A guess has ${minChoices} to ${maxChoices} choices, and this has ${tags.length}. ${fix}.`,
      );
    }
    for (const choice of choices) {
      const first = choices.find(({ text }) => text === choice.text);
      if (first !== choice)
        report(choice, `This choice repeats the one on line ${first?.line}. Remove one.`);
    }
    if (choices.length === tags.length) fence.choices = choices;
  });
}

export function leadingChoices(siblings: Nodes[]): Tag[] {
  const tags: Tag[] = [];
  for (const node of siblings) {
    if (!isTag(node, "Choice")) break;
    tags.push(node);
  }
  return tags;
}

/** Trailing spaces are invisible, so outputs are compared without them. */
export function trimLineEnds(output: string): string {
  return output
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}

function outputOf({ children: [first] }: Tag): string {
  const isText = first?.type === "code" && (first.lang ?? "text") === "text";
  return isText ? trimLineEnds(first.value) : "";
}

function readChoice(tag: Tag, report: ReportProblem): Choice | undefined {
  const text = outputOf(tag);
  if (text !== "") return { ...positionOf(tag), text, isExplained: tag.children.length > 1 };
  report(
    positionOf(tag),
    'A <Choice> begins with its output, in a ```text fence. For no output, write "prints nothing".',
  );
  return undefined;
}
