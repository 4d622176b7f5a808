import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { ReadFence } from "./fences.ts";
import { levels, positionOf, type ReportProblem, type Exercise } from "./model.ts";
import { validateName } from "./names.ts";
import { spelling, type Role } from "./options/parse.ts";
import { attribute, isTag, type Tag } from "./tags.ts";

export function readExercises(
  tree: Root,
  fences: Map<Nodes, ReadFence>,
  inBook: boolean,
  report: ReportProblem,
): Exercise[] {
  const unclaimed = new Set([...fences.values()].filter((fence) => fence.role));
  const partsUnder = (root: Nodes | undefined): ReadFence[] => {
    const parts: ReadFence[] = [];
    if (!root) return parts;
    visit(root, "code", (node) => {
      const fence = fences.get(node);
      if (fence?.role) parts.push(fence);
    });
    return parts;
  };

  const exercises: Exercise[] = [];
  visit(tree, (node) => {
    if (!isTag(node, "Exercise")) return;
    const parts = partsUnder(node);
    // Outside the book, an <Exercise> with none of our fences is somebody else's component.
    if (parts.length === 0 && !inBook) return;
    for (const part of parts) unclaimed.delete(part);
    const folded = partsUnder(node.children.find((child) => isTag(child, "Solution")));
    const exercise = readExercise(node, parts, folded, report);
    if (exercise) exercises.push(exercise);
  });
  for (const fence of unclaimed) {
    report(fence, `A "${fence.role}" fence belongs inside an <Exercise>, in an .mdx file.`);
  }
  return exercises;
}

function readExercise(
  tag: Tag,
  parts: ReadFence[],
  folded: ReadFence[],
  report: ReportProblem,
): Exercise | undefined {
  let isSound = !parts.some((part) => part.malformed);
  const fault = (message: string, place = positionOf(tag)): undefined => {
    report(place, message);
    isSound = false;
  };
  const only = (role: Role): ReadFence | undefined => {
    const [first, second] = parts.filter((part) => part.role === role);
    if (second) return fault(`An exercise has one "${role}" fence. Remove this one.`, second);
    return first ?? fault(`This exercise needs a fence that opens with \`\`\`ts ${role}.`);
  };

  const name = attribute(tag, "name") ?? fault(`This exercise needs a name, as in name="once".`);
  const unsafe = name === undefined ? undefined : validateName(name);
  if (unsafe) fault(unsafe);
  const title = attribute(tag, "title") || fault(`This exercise needs a title="…".`);
  const level =
    levels.find((each) => each === attribute(tag, "level")) ??
    fault(`This exercise needs a level="…", one of ${levels.join(", ")}.`);
  const [starter, checks, solution] = [only("starter"), only("checks"), only("solution")];

  for (const part of parts) {
    const [option] = Object.keys(part.options).map(spelling);
    if (option) fault(`"${option}" does not apply to a "${part.role}" fence. Remove it.`, part);
    if (part.language !== "ts") fault(`A "${part.role}" fence must be in ts.`, part);
    if ((part.role === "solution" || part.role === "mistake") && !folded.includes(part)) {
      fault(`A "${part.role}" fence belongs inside <Solution>, which keeps it folded.`, part);
    }
  }
  if (!isSound || !name || !title || !level || !starter || !checks || !solution) return undefined;
  const mistakes = parts.filter((part) => part.role === "mistake");
  const taskLine = positionOf(tag.children[0] ?? tag).line;
  const task = starter.source.lines
    .slice(taskLine - 1, starter.line - 1)
    .join("\n")
    .trim();
  return { ...positionOf(tag), name, title, level, task, starter, checks, solution, mistakes };
}
