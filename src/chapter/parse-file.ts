import type { Nodes, Root } from "mdast";
import { readChoices } from "./tags/choices.ts";
import type { Decoded } from "./decode.ts";
import { readFences, type ReadFence } from "./fences.ts";
import { findUnchecked } from "./markdown/unchecked-fences.ts";
import { reporterFor, type Chapter, type ReportProblem, type Source } from "./model.ts";
import { checkTags } from "./tags/tags.ts";

export interface ParsedFile {
  source: Source;
  tree: Root;
  fences: Map<Nodes, ReadFence>;
  report: ReportProblem;
}

/**
 * Parses a chapter's own file, or one that it includes, and adds the examples and problems found
 * there to the chapter. An exercise's file may use the components in `chapterImports`.
 */
export async function parseFile(
  chapter: Chapter,
  source: Source,
  { text, error }: Decoded,
  inBook: boolean,
  chapterImports?: Set<string>,
): Promise<ParsedFile | undefined> {
  // Imported lazily: when every chapter is cached, the parser is never loaded.
  const { parseSyntax } = await import("./markdown/parse.ts");
  const report = reporterFor(chapter, source);
  if (error) return void report(error.position, error.message);
  const tree = await parseSyntax(text, { isMdx: /\.mdx$/i.test(source.file), inBook }, report);
  if (!tree) return undefined;

  const fences = readFences(tree, source, inBook, report);
  if (inBook) checkTags(tree, fences, report, chapterImports);
  readChoices(tree, fences, inBook, report);
  chapter.examples.push(...fences.values().filter((fence) => !fence.role));
  chapter.unchecked.push(...findUnchecked(tree, source, fences));
  return { source, tree, fences, report };
}

export function sourceOf(
  file: string,
  { text }: Decoded,
  includedAt?: Source["includedAt"],
): Source {
  return { file, lines: text === "" ? [] : text.split("\n"), includedAt };
}
