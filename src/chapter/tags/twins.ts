import path from "node:path";
import type { Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { owningChapter, readIncludedFiles } from "../find.ts";
import { positionOf, type Chapter, type Twin } from "../model.ts";
import { parseFile, sourceOf, type ParsedFile } from "../parse-file.ts";
import { suggest } from "../suggest.ts";

const shape =
  "A twin holds a # heading that states its idea, one ts fence, and paragraphs that explain the output.";
const proseTypes = ["paragraph", "text", "inlineCode", "emphasis", "strong"];

/** Adds the twins in a chapter's folder to it. */
export async function readTwins(chapter: Chapter): Promise<void> {
  const includedAt = { file: chapter.source.file, line: chapter.source.lines.length };
  for (const [file, decoded] of readIncludedFiles(chapter.source.file)) {
    if (!file.endsWith(".twin.mdx") || owningChapter(file) === file) continue;
    const source = sourceOf(file, decoded, includedAt);
    // Its fence is not one of the chapter's examples, so it is collected in a list that is dropped.
    const parsed = await parseFile({ ...chapter, examples: [] }, source, decoded, true);
    const twin = parsed && readTwin(chapter, parsed);
    if (twin) chapter.twins.push(twin);
  }
}

/** Reads `<chapter>/<example>.twin.mdx`: a review question on the same idea as that example. */
function readTwin(chapter: Chapter, file: ParsedFile): Twin | undefined {
  const { source, tree, fences, report } = file;
  const top = { line: 1, column: 1 };
  const name = path.basename(source.file, ".twin.mdx");
  const original = chapter.examples.find(({ options }) => options.name === name);
  if (!original) {
    const names = chapter.examples.flatMap(({ options }) => options.name ?? []);
    const fix = suggest(name, names, "Rename the file, or delete it.");
    const message = `A twin is named after its example, and ${path.basename(chapter.source.file)} has no "${name}".${fix}`;
    return void report(top, message);
  }

  const [heading, code, ...explanation] = tree.children;
  if (heading?.type !== "heading") return void report(top, `The heading is missing. ${shape}`);
  const fence = code && fences.get(code);
  if (!fence) return void report(positionOf(code ?? heading), `The fence is missing. ${shape}`);
  if (fence.malformed) return undefined;
  if (fence.role || Object.keys(fence.options).length > 0) {
    return void report(fence, "A twin's fence takes no options. Remove them.");
  }
  if (explanation.length === 0) return void report(fence, `The explanation is missing. ${shape}`);
  visit({ type: "root", children: explanation } as Root, (node) => {
    if (node.type === "root" || proseTypes.includes(node.type)) return undefined;
    const message = `A twin's explanation holds only text, \`code\` and emphasis. The page links to the lesson itself, so remove this.`;
    report(positionOf(node), message);
    return "skip";
  });
  return { name, idea: toString(heading).replace(/\.$/, ""), fence, explanation };
}
