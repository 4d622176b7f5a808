import type { ClassBody, Literal, Node } from "acorn";
import { simple } from "acorn-walk";
import { hooksName, lineInCode } from "../sandbox/protocol.ts";
import type { Compiled } from "./compile.ts";

export interface Import {
  specifier: string;
  line?: number;
}

interface Change {
  start: number;
  end: number;
  part: string | Import;
}

/** Cuts a script at its imports, and adds what the sandbox needs. No line moves. */
export function rewrite({ script, tree, lines }: Compiled): (string | Import)[] {
  const changes: Change[] = [];
  const insert = (at: number, part: string): void =>
    void changes.push({ start: at, end: at, part });
  const wrap = ({ start, end }: Node, hook: string): void => {
    insert(start, ` ${hooksName}.${hook}((`);
    insert(end, "))");
  };
  const cut = ({ source }: { source?: Node | null }): void => {
    if (source?.type !== "Literal") return;
    const { start, end, value, loc } = source as Literal;
    const line = loc ? lineInCode(loc.start.line, lines) : undefined;
    changes.push({ start, end, part: { specifier: String(value), line } });
  };

  simple(tree, {
    ImportDeclaration: cut,
    ExportAllDeclaration: cut,
    ExportNamedDeclaration: cut,
    ImportExpression(node) {
      cut(node);
      wrap(node, "waitFor");
    },
    ThrowStatement({ argument }) {
      if (!/^new \w*Error\b/.test(script.slice(argument.start))) wrap(argument, "thrown");
    },
    ClassBody(node) {
      if (!lines) insert(node.start + 1, parameterProperties(script, node));
    },
  });

  const parts: (string | Import)[] = [];
  let done = 0;
  for (const { start, end, part } of changes.sort((a, b) => a.start - b.start)) {
    parts.push(script.slice(done, start), part);
    done = end;
  }
  return [...parts, script.slice(done)];
}

/** TypeScript declares these before other fields, so they print first. Sucrase only assigns them. */
function parameterProperties(script: string, { body }: ClassBody): string {
  const found = body.find((member) => "kind" in member && member.kind === "constructor");
  const assignments = script.slice(found?.start ?? 0, found?.end ?? 0);
  return [...assignments.matchAll(/;this\.([$\w]+) = \1(?=;)/g)]
    .map(([, name]) => `${name};`)
    .join("");
}
