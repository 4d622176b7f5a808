import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { ReadFence } from "../fences.ts";
import { levels, positionOf } from "../model.ts";
import type { Advice, Exercise, Position, ReportProblem } from "../model.ts";
import { validateName } from "../names.ts";
import { spelling, type Role } from "../options/parse.ts";
import { attribute, isTag, type Tag } from "./tags.ts";

/** What is inside an exercise: its tag's children, or the whole of its own file. */
export interface Body {
  node: Tag | Root;
  fences: Map<Nodes, ReadFence>;
  report: ReportProblem;
}

export function exerciseTags(tree: Root): Tag[] {
  const tags: Tag[] = [];
  visit(tree, (node) => void (isTag(node, "Exercise") && tags.push(node)));
  return tags;
}

export function reportStrayParts(tags: Tag[], fences: Body["fences"], report: ReportProblem): void {
  const claimed = new Set(tags.flatMap((tag) => partsUnder(tag, fences)));
  for (const fence of fences.values()) {
    if (!fence.role || claimed.has(fence)) continue;
    report(fence, `A "${fence.role}" fence belongs inside an <Exercise>, in an .mdx file.`);
  }
}

function partsUnder(root: Nodes | undefined, fences: Body["fences"]): ReadFence[] {
  const parts: ReadFence[] = [];
  if (!root) return parts;
  visit(root, "code", (node) => {
    const fence = fences.get(node);
    if (fence?.role) parts.push(fence);
  });
  return parts;
}

export function readExercise(
  tag: Tag,
  body: Body,
  inBook: boolean,
  report: ReportProblem,
): Exercise | undefined {
  const parts = partsUnder(body.node, body.fences);
  // Outside the book, an <Exercise> with none of our fences is somebody else's component.
  if (parts.length === 0 && !inBook && body.node === tag) return undefined;
  const children: Nodes[] = body.node.children;
  const folded = partsUnder(
    children.find((child) => isTag(child, "Solution")),
    body.fences,
  );

  let isValid = !parts.some((part) => part.malformed);
  const reject = (message: string, inBody?: Position): undefined => {
    if (inBody) body.report(inBody, message);
    else report(positionOf(tag), message);
    isValid = false;
  };
  const only = (role: Role): ReadFence | undefined => {
    const [first, second] = parts.filter((part) => part.role === role);
    if (second) return reject(`An exercise has one "${role}" fence. Remove this one.`, second);
    return (
      first ??
      reject(`This exercise needs a fence that opens with \`\`\`ts ${role}.`, positionOf(body.node))
    );
  };

  const name = attribute(tag, "name") ?? reject(`This exercise needs a name, as in name="once".`);
  const unsafe = name === undefined ? undefined : validateName(name);
  if (unsafe) reject(unsafe);
  const title = attribute(tag, "title") || reject(`This exercise needs a title="…".`);
  const level =
    levels.find((each) => each === attribute(tag, "level")) ??
    reject(`This exercise needs a level="…", one of ${levels.join(", ")}.`);
  const [starter, checks, solution] = [only("starter"), only("checks"), only("solution")];

  for (const part of parts) {
    const [option] = Object.keys(part.options).map(spelling);
    if (option) reject(`"${option}" does not apply to a "${part.role}" fence. Remove it.`, part);
    if (part.language !== "ts") reject(`A "${part.role}" fence must be in ts.`, part);
    if ((part.role === "solution" || part.role === "mistake") && !folded.includes(part)) {
      reject(`A "${part.role}" fence belongs inside <Solution>, which keeps it folded.`, part);
    }
  }
  const causes: Exercise["causes"] = [];
  for (const node of children.filter((child) => isTag(child, "Cause"))) {
    const [name, at] = [attribute(node, "name"), positionOf(node)];
    if (!name) reject(`This cause needs a name, as in name="shared".`, at);
    else if (causes.some((each) => each.name === name)) {
      reject(`This exercise already has a cause named "${name}". Rename one.`, at);
    } else causes.push({ name, ...at, ...adviceIn(node) });
  }
  if (!isValid || !name || !title || !level || !starter || !checks || !solution) return undefined;
  const mistakes = parts.filter((part) => part.role === "mistake");
  const taskLine = positionOf(children[0] ?? tag).line;
  const task = starter.source.lines
    .slice(taskLine - 1, starter.line - 1)
    .join("\n")
    .trim();
  const tagRange: Exercise["tagRange"] = [
    tag.position?.start.offset ?? 0,
    tag.position?.end.offset ?? 0,
  ];
  return {
    ...positionOf(tag),
    name,
    title,
    level,
    tagRange,
    task,
    starter,
    checks,
    solution,
    mistakes,
    hints: children.filter((child) => isTag(child, "Hint")).map(adviceIn),
    causes,
  };
}

function adviceIn(tag: Tag): Advice {
  const links: string[] = [];
  function textOf(node: Nodes): string {
    if (node.type === "link") links.push(node.url);
    if (node.type === "inlineCode") return `\`${node.value}\``;
    if (node.type === "code") return node.value.replace(/^/gm, "    ");
    if ("value" in node) return node.value.replaceAll("\n", " ");
    const parts = "children" in node ? node.children.map(textOf) : [];
    if (node.type === "list") return parts.map((item) => `- ${item}`).join("\n");
    return parts.join(node === tag || node.type === "listItem" ? "\n\n" : "");
  }
  return { text: textOf(tag), links };
}
