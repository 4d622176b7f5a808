import type { Root } from "mdast";
import { positionOfOffset, type ReportProblem, type Source } from "./model.ts";

export interface FrontMatter {
  title?: string;
  order?: number;
}

const top = { line: 1, column: 1 };

export async function readFrontMatter(
  tree: Root,
  source: Source,
  inBook: boolean,
  report: ReportProblem,
): Promise<FrontMatter> {
  const [node] = tree.children;
  if (node?.type !== "yaml" && /^---\s*\n[\w-]+:/.test(source.lines.slice(0, 2).join("\n"))) {
    report(top, "The front matter is never closed. End it with a line that holds only ---.");
    return {};
  }
  const data = node?.type === "yaml" ? await parseYaml(node.value, report) : {};
  if (!data) return {};

  const { title, order, description, part } = data;
  const validate = (key: string, isValid: boolean, expected: string): void => {
    if (isValid || !inBook) return;
    const line = key in data ? source.lines.findIndex((text) => text.startsWith(key)) + 1 : 1;
    report({ line: line || 1, column: 1 }, `The front matter's "${key}" must be ${expected}.`);
  };
  validate("title", typeof title === "string" && title !== "", 'text, as in "title: Closures"');
  validate("order", order === undefined || Number.isFinite(order), 'a number, as in "order: 9"');
  validate("description", description === undefined || typeof description === "string", "text");
  validate(
    "part",
    part === undefined || part === "preface" || part === "reference",
    '"preface" or "reference", or left out',
  );
  return {
    title: typeof title === "string" ? title : undefined,
    // Reference pages follow every chapter.
    order: typeof order === "number" && part !== "reference" ? order : undefined,
  };
}

async function parseYaml(
  yaml: string,
  report: ReportProblem,
): Promise<Record<string, unknown> | undefined> {
  const { parse } = await import("yaml");
  try {
    const data: unknown = parse(yaml, { prettyErrors: false, logLevel: "error" }) ?? {};
    if (typeof data === "object" && !Array.isArray(data)) return { ...data };
    report(top, 'The front matter must be lines of "key: value".');
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number[] };
    const { line, column } = positionOfOffset(yaml, pos?.[0] ?? 0);
    report(
      { line: line + 1, column },
      `The front matter is not valid YAML. ${message}. Put quotes around a value that holds punctuation.`,
    );
  }
  return undefined;
}
