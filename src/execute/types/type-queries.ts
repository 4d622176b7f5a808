import { positionOfOffset, type Fence, type Position, type Problem } from "../../chapter/model.ts";
import type { NameType } from "../model.ts";
import { problemIn } from "../judge/verdict.ts";

/** A `// ^?` comment's caret, and the type of the name above it, if a name is there. */
export type TypeQuery = Position & { type: string | undefined };

export function typeQueriesIn({ code }: Fence, types: NameType[]): TypeQuery[] {
  if (!code.includes("^?")) return [];
  const queries: TypeQuery[] = [];
  const named = types.map((each) => ({ ...each, ...positionOfOffset(code, each.start) }));
  let above = 0;
  for (const [index, text] of code.split("\n").entries()) {
    const [line, column] = [index + 1, text.indexOf("^?") + 1];
    if (!/^\s*\/\/\s*\^\?\s*$/.test(text)) {
      above = line;
      continue;
    }
    const name = named.find(
      (each) =>
        each.line === above &&
        each.column <= column &&
        column < each.column + each.end - each.start,
    );
    queries.push({ line, column, type: name?.text });
  }
  return queries;
}

export function strayTypeQueries(fence: Fence, types: NameType[]): Problem[] {
  const message = "This ^? points at no name. Put its ^ straight under a name in the line above.";
  const stray = typeQueriesIn(fence, types).filter(({ type }) => type === undefined);
  return stray.map((query) => problemIn(fence, message, query));
}
