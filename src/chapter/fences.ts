import type { Code, Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import { whyUnclosed } from "./markdown/unclosed-fence.ts";
import { positionOf, type ReportProblem, type Example, type Source } from "./model.ts";
import { parseOptions, type Role } from "./options/parse.ts";

export interface ReadFence extends Example {
  role?: Role;
  cause?: string;
}

// A brace, comma or colon also ends the language, so that "ts{1,3}" is not silently left unrun.
const runnable = /^(?:`+|~+)\s*(ts|typescript|js|javascript)(?:[,:]|(?=[\s{]|$))/i;

/** The fences of TypeScript and JavaScript, by their nodes. */
export function readFences(
  tree: Root,
  source: Source,
  inBook: boolean,
  report: ReportProblem,
): Map<Nodes, ReadFence> {
  const fences = new Map<Nodes, ReadFence>();
  let previousWasCut = false;
  visit(tree, "code", (node) => {
    const marker = /^(`{3,}|~{3,})/.exec(openingOf(node, source))?.[0];
    if (!marker) return;
    const unclosed = whyUnclosed(node, marker, source);
    // The closing line of a fence that was cut short opens another one. That is the same mistake.
    const isSameMistake = previousWasCut && !node.lang;
    if (unclosed && !isSameMistake) report(unclosed.position, unclosed.message);
    previousWasCut = unclosed?.isCutShort ?? false;

    const fence = readFence(node, source, inBook, report);
    if (fence) fences.set(node, unclosed ? { ...fence, malformed: true } : fence);
  });
  return fences;
}

function openingOf(node: Code, source: Source): string {
  const { line, column } = positionOf(node);
  return (source.lines[line - 1] ?? "").slice(column - 1);
}

/** Returns undefined for a language that is not run. */
function readFence(
  node: Code,
  source: Source,
  inBook: boolean,
  report: ReportProblem,
): ReadFence | undefined {
  const position = positionOf(node);
  const opening = openingOf(node, source);
  const [prefix, language] = runnable.exec(opening) ?? [];
  if (!prefix || !language) return undefined;

  const { options, role, cause, display, problems } = parseOptions(
    opening.slice(prefix.length),
    inBook,
  );
  const isTypeScript = /^t/i.test(language);
  if (options.errors && !isTypeScript) {
    const message = `JavaScript is not type checked, so "errors" can never come true. Make this a ts fence.`;
    problems.push({ offset: opening.indexOf("errors") - prefix.length, message });
  }
  for (const { offset, message } of problems) {
    report({ line: position.line, column: position.column + prefix.length + offset }, message);
  }
  if (options.prototypes) options.trace ??= true;
  return {
    ...position,
    source,
    language: isTypeScript ? "ts" : "js",
    code: node.value,
    display,
    options,
    role,
    cause,
    malformed: problems.length > 0,
  };
}
