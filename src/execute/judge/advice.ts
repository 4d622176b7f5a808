// Advice for a fence that was written as if it were a script, or part of a longer one.
import path from "node:path";
import type { Example } from "../../chapter/model.ts";
import type { Diagnostic, Thrown } from "../model.ts";

const cannotFindName = [2304, 2503, 2552, 2582, 2593, 18004];

const inModules: Record<string, string> = {
  require: `Use import, as in: import path from "node:path".`,
  module: "Use export.",
  exports: "Use export.",
  __dirname: "Use import.meta.dirname.",
  __filename: "Use import.meta.filename.",
};

export function adviceOnDiagnostic(
  { code, message }: Diagnostic,
  fence: Example,
  earlier: Example[],
): string | undefined {
  const name = /'([^']+)'/.exec(message)?.[1];
  return name && cannotFindName.includes(code) ? adviceOnName(name, fence, earlier) : undefined;
}

export function adviceOnThrow(
  { text, code }: Thrown,
  fence: Example,
  earlier: Example[],
): string | undefined {
  const missing = /^ReferenceError: (\S+) is not defined/.exec(text)?.[1];
  // Beside a top-level await, Node words the same mistake differently.
  const name = code === "ERR_AMBIGUOUS_MODULE_SYNTAX" ? "require" : missing;
  if (!name) return undefined;
  return Object.hasOwn(inModules, name)
    ? `Fences are ES modules, not CommonJS. ${inModules[name]}`
    : adviceOnName(name, fence, earlier);
}

function adviceOnName(name: string, fence: Example, earlier: Example[]): string | undefined {
  const word = String.raw`(?<![\w$])${RegExp.escape(name)}(?![\w$])`;
  const modifiers = "(?:(?:export|default|declare|abstract|async|const) +)*";
  const keyword = "(?:const|let|var|using|function|class|interface|type|enum|namespace)";
  const declares = new RegExp(`^${modifiers}${keyword}[ *]+(?:[{[][^=]*?)?${word}`, "m");
  const imports = new RegExp(`^import [^"';]*${word}`, "m");
  const block = earlier.findLast(({ code }) => declares.test(code) || imports.test(code));
  if (!block) return undefined;

  const file = block.source === fence.source ? "" : ` of ${path.basename(block.source.file)}`;
  const where = `the block on line ${block.line}${file}, and blocks share nothing except by import.`;
  if (imports.test(block.code)) return `"${name}" is imported by ${where} Repeat that import here.`;
  const blockName = block.options.name ?? "setup";
  const naming = block.options.name ? "Export" : `Name that block (name=${blockName}), export`;
  const statement = `import { ${name} } from "./${blockName}.${block.language}";`;
  return `"${name}" is declared in ${where} ${naming} "${name}" there, and add here: ${statement}`;
}
