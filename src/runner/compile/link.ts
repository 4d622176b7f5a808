import { checkLibrary } from "../sources/check-library.ts";
import { hooksName, utilExports, type Script } from "../sandbox/protocol.ts";
import { resolveBlock, type Sources } from "../sources/paths.ts";
import { compile, CompileError, type Compiled } from "./compile.ts";
import { exportedNames } from "./exports.ts";
import { rewrite, type Import } from "./rewrite.ts";

/** Scripts with the entry last, each after those that it imports; or why there are none. */
export type Linked = { scripts: Script[] } | { refusal: string; path?: string; line?: number };

const util = `${hooksName}.util`;
const libraries: Sources = {
  ...checkLibrary,
  "node:util": `export default ${util}; export const { ${utilExports.join()} } = ${util};`,
};

const namedImport = /\bimport\s*\{([^}]*)\}\s*from\s*["'](.*?)["']/g;
const exportedType = /\bexport\s+(?:interface|type)\s+([$\w]+)/g;

function resolve(sources: Sources, from: string, specifier: string): string | undefined {
  if (specifier === "node:util") return specifier;
  if (specifier === "which-outputs/check") return "@checks/check.ts";
  return resolveBlock(sources, from, specifier);
}

/** Compiles a block and all that it imports. It uses what is in `known`, and adds the rest. */
export async function link(
  blocks: Sources,
  entry: string,
  known = new Map<string, Compiled>(),
): Promise<Linked> {
  const sources = { ...blocks, ...libraries };
  const scripts: Script[] = [];
  const exports = new Map<string, string[]>();
  /** The blocks being added, each imported by the one before. */
  const chain: string[] = [];

  async function add(path: string): Promise<void> {
    chain.push(path);
    const code = sources[path] ?? "";
    const compiled = known.get(path) ?? (await compile(code, importsTypesAsValues(sources, path)));
    known.set(path, compiled);
    const parts: Script["parts"] = [];
    const names = exportedNames(compiled.tree);
    for (const part of rewrite(compiled)) {
      if (typeof part === "string") {
        parts.push(part);
        continue;
      }
      const target = await follow(path, part);
      parts.push({ path: target });
      const passedOn = part.passesAllOn ? (exports.get(target) ?? []) : [];
      names.push(...passedOn.filter((name) => name !== "default"));
    }
    exports.set(path, names);
    scripts.push({ path, parts, lines: compiled.lines });
    chain.pop();
  }

  async function follow(from: string, { specifier, line, names }: Import): Promise<string> {
    const path = resolve(sources, from, specifier);
    if (!path) throw new CompileError(whyMissing(specifier), line);
    if (chain.includes(path)) {
      throw new CompileError(
        `Importing "${specifier}" makes a cycle, which only Node can run.`,
        line,
      );
    }
    if (!exports.has(path)) await add(path);
    // The engine would refuse this too, but each in its own words, and WebKit with no line.
    const offered = exports.get(path) ?? [];
    const missing = names.find((name) => !offered.includes(name));
    if (missing !== undefined) throw new CompileError(whyNotExported(path, missing, offered), line);
    return path;
  }

  try {
    await add(entry);
    return { scripts };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { refusal: error.message, path: chain.at(-1), line: error.line };
  }
}

function whyMissing(specifier: string): string {
  return specifier.startsWith(".")
    ? `No block matches "${specifier}". Import one as "./name.ts", or as "../chapter/name.ts".`
    : `"${specifier}" cannot be imported in the browser. The book's blocks and "node:util" can.`;
}

function whyNotExported(path: string, name: string, offered: string[]): string {
  const fault = `SyntaxError: The module '${path}' has no export named '${name}'.`;
  if (offered.length > 0) return `${fault} It exports ${offered.join(", ")}.`;
  return `${fault} Write "export" before the declaration.`;
}

/** The build asks the type checker. Here the declaration's keyword must tell. */
function importsTypesAsValues(sources: Sources, path: string): boolean {
  for (const [, list = "", specifier = ""] of (sources[path] ?? "").matchAll(namedImport)) {
    const importedNames = list.split(",").map((each) => each.trim().split(/\s/)[0]);
    const imported = sources[resolve(sources, path, specifier) ?? ""] ?? "";
    for (const [, typeName] of imported.matchAll(exportedType)) {
      if (importedNames.includes(typeName)) return true;
    }
  }
  return false;
}
