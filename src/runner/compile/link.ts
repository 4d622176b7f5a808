import { parseTypeScript } from "../../execute/compile/erase.ts";
import { checkLibrary } from "../sources/check-library.ts";
import { hooksName, utilExports, type Script } from "../sandbox/protocol.ts";
import { playgroundPath, resolveBlock, type Sources } from "../sources/paths.ts";
import { compile, CompileError, type Compiled } from "./compile.ts";
import { domUses, type DomUse } from "./dom-uses.ts";
import { exportedNames, exportedTypes } from "./exports.ts";
import { rewrite, type Import } from "./rewrite.ts";

/** Scripts with the entry last, each after those that it imports; or why there are none. */
export type Linked =
  { scripts: Script[]; domUses: DomUse[] } | { refusal: string; path?: string; line?: number };

interface MissingExport {
  path: string;
  name: string;
  line?: number;
}

const util = `${hooksName}.util`;
const libraries: Sources = {
  ...checkLibrary,
  "node:util": `export default ${util}; export const { ${utilExports.join()} } = ${util};`,
};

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
    let compiled = known.get(path) ?? (await compile(path, code));
    let parts = rewrite(compiled);
    let missing = await addImports(path, parts);
    // As in the build, a type that is imported without `type` has TypeScript drop unused imports.
    if (path.endsWith(".ts") && missing && exportsType(sources, missing.path, missing.name)) {
      compiled = await compile(path, code, true);
      parts = rewrite(compiled);
      missing = await addImports(path, parts);
    }
    // The engine would refuse this too, but each in its own words, and WebKit with no line.
    if (missing) throw new CompileError(whyNotExported(missing, exports), missing.line);

    const targetOf = ({ specifier }: Import): string => resolve(sources, path, specifier) ?? "";
    const passedOn = importsIn(parts)
      .flatMap((part) => (part.passesAllOn && exports.get(targetOf(part))) || [])
      .filter((name) => name !== "default");
    known.set(path, compiled);
    exports.set(path, [...exportedNames(compiled.tree), ...passedOn]);
    scripts.push({
      path,
      parts: parts.map((part) => (typeof part === "string" ? part : { path: targetOf(part) })),
      lines: compiled.lines,
      sourceType: compiled.tree.sourceType,
    });
    chain.pop();
  }

  /** Adds what a block imports, up to the first name that is not exported. */
  async function addImports(
    from: string,
    parts: (string | Import)[],
  ): Promise<MissingExport | undefined> {
    for (const { specifier, line, names } of importsIn(parts)) {
      const path = resolve(sources, from, specifier);
      if (!path) throw new CompileError(whyMissing(specifier), line);
      if (chain.includes(path)) {
        throw new CompileError(
          `Importing "${specifier}" makes a cycle, which only Node can run.`,
          line,
        );
      }
      if (!exports.has(path)) await add(path);
      const name = names.find((each) => !exports.get(path)?.includes(each));
      if (name !== undefined) return { path, name, line };
    }
    return undefined;
  }

  try {
    await add(entry);
    const tree = entry === playgroundPath("js") ? known.get(entry)?.tree : undefined;
    return { scripts, domUses: tree ? domUses(tree) : [] };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { refusal: error.message, path: chain.at(-1), line: error.line };
  }
}

function importsIn(parts: (string | Import)[]): Import[] {
  return parts.filter((part) => typeof part !== "string");
}

function whyMissing(specifier: string): string {
  return specifier.startsWith(".")
    ? `No block matches "${specifier}". Import one as "./name.ts", or as "../chapter/name.ts".`
    : `"${specifier}" cannot be imported in the browser. The book's blocks and "node:util" can.`;
}

function whyNotExported({ path, name }: MissingExport, exports: Map<string, string[]>): string {
  const offered = exports.get(path) ?? [];
  const error = `SyntaxError: The module '${path}' has no export named '${name}'.`;
  if (offered.length > 0) return `${error} It exports ${offered.join(", ")}.`;
  return `${error} Write "export" before the declaration.`;
}

/** The build asks the type checker. Here the declaration must tell. */
function exportsType(sources: Sources, entry: string, name: string): boolean {
  const reached = new Set([entry]);
  for (const path of reached) {
    const tree = parseTypeScript(sources[path] ?? "");
    if (!tree) continue;
    const { names, passedOn } = exportedTypes(tree);
    if (names.includes(name)) return true;
    for (const specifier of passedOn) reached.add(resolve(sources, path, specifier) ?? entry);
  }
  return false;
}
