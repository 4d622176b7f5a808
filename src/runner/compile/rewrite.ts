import type { AnyNode, Expression, ImportDeclaration, Node } from "acorn";
import { simple } from "acorn-walk";
import { addition, hooksName, lineInCode } from "../sandbox/protocol.ts";
import type { Compiled } from "./compile.ts";
import { engineHasTailCalls } from "./engine.ts";
import { nameOf } from "./exports.ts";

export interface Import {
  specifier: string;
  line?: number;
  /** The exports that it asks for. */
  names: string[];
  /** It is an `export *`. */
  passesAllOn: boolean;
}

interface Change {
  start: number;
  end: number;
  part: string | Import;
}

const mayEndInCall = /^(Call|Chain|Conditional|Logical|Sequence|TaggedTemplate)Expression$/;
const hasTailCalls = engineHasTailCalls();

/** Cuts a script at its imports, and adds what the sandbox needs. No line moves. */
export function rewrite({ script, tree, lines }: Compiled): (string | Import)[] {
  const changes: Change[] = [];

  // The walk meets inner nodes first, so a later wrapping goes around those at the same position.
  function wrap({ start, end }: Node, before: string, after: string): void {
    changes.unshift({ start, end: start, part: addition(before) });
    changes.push({ start: end, end, part: addition(after) });
  }
  function insertFirst(block: Node, code: string): void {
    const start = block.start + "{".length;
    changes.unshift({ start, end: start, part: addition(code) });
  }
  function passThrough(hook: string, node: Node): void {
    wrap(node, ` ${hooksName}.${hook}((`, "))");
  }
  /** With tail calls, endless recursion would never overflow, and errors would lose their lines. */
  function keepFrame(result: Node | null | undefined): void {
    if (hasTailCalls && result && mayEndInCall.test(result.type)) wrap(result, "[(", ")][0]");
  }
  function cut(node: AnyNode & { source?: Expression | null }): void {
    if (node.source?.type !== "Literal") return;
    const { start, end, value, loc } = node.source;
    const line = loc ? lineInCode(loc.start.line, lines) : undefined;
    const passesAllOn = node.type === "ExportAllDeclaration" && !node.exported;
    const part = { specifier: String(value), line, names: namesAskedBy(node), passesAllOn };
    changes.push({ start, end, part });
  }

  simple(tree, {
    ImportDeclaration: cut,
    ExportAllDeclaration: cut,
    ExportNamedDeclaration: cut,
    ImportExpression(node) {
      cut(node);
      passThrough("waitFor", node);
    },
    ThrowStatement: ({ argument }) => passThrough("thrown", argument),
    CatchClause({ param, body }) {
      // After an overflow there may be no room on the stack for the hook.
      if (param?.type === "Identifier")
        insertFirst(body, `try { ${hooksName}.caught(${param.name}); } catch {}`);
    },
    ReturnStatement: ({ argument }) => keepFrame(argument),
    ArrowFunctionExpression: ({ body }) => keepFrame(body),
  });

  const parts: (string | Import)[] = [];
  let done = 0;
  for (const { start, end, part } of changes.sort((a, b) => a.start - b.start)) {
    parts.push(script.slice(done, start), part);
    done = end;
  }
  return [...parts, script.slice(done)];
}

function namesAskedBy(node: AnyNode): string[] {
  if (node.type === "ImportDeclaration") return node.specifiers.flatMap(importedName);
  if (node.type !== "ExportNamedDeclaration") return [];
  return node.specifiers.map(({ local }) => nameOf(local));
}

function importedName(specifier: ImportDeclaration["specifiers"][number]): string[] {
  if (specifier.type === "ImportNamespaceSpecifier") return [];
  return [specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default"];
}
