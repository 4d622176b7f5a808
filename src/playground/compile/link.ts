import { checkLibrary } from "../check-library.ts";
import { hooksName, utilExports, type Script } from "../sandbox/protocol.ts";
import { resolveBlock, type Sources } from "../sources.ts";
import { compile, Refusal } from "./compile.ts";
import { rewrite, type Import } from "./rewrite.ts";

/** Scripts with the entry last, each after those that it imports; or why there are none. */
export type Linked = { scripts: Script[] } | { refusal: string; path?: string; line?: number };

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

/** Compiles a block and all that it imports. */
export async function link(blocks: Sources, entry: string): Promise<Linked> {
  const sources = { ...blocks, ...libraries };
  const scripts: Script[] = [];
  /** The blocks being added, each imported by the one before. */
  const chain: string[] = [];

  async function add(path: string): Promise<void> {
    chain.push(path);
    const code = sources[path] ?? "";
    const compiled = await compile(code, importsTypesAsValues(sources, path));
    const parts: Script["parts"] = [];
    for (const part of rewrite(compiled)) {
      parts.push(typeof part === "string" ? part : { path: await follow(path, part) });
    }
    scripts.push({ path, parts, lines: compiled.lines });
    chain.pop();
  }

  async function follow(from: string, { specifier, line }: Import): Promise<string> {
    const path = resolve(sources, from, specifier);
    if (!path) throw new Refusal(whyMissing(specifier), line);
    if (chain.includes(path)) {
      throw new Refusal(`Importing "${specifier}" makes a cycle, which only Node can run.`, line);
    }
    if (!scripts.some((script) => script.path === path)) await add(path);
    return path;
  }

  try {
    await add(entry);
    return { scripts };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: error.message, path: chain.at(-1), line: error.line };
  }
}

function whyMissing(specifier: string): string {
  return specifier.startsWith(".")
    ? `No block matches "${specifier}". Import one as "./name.ts", or as "../chapter/name.ts".`
    : `"${specifier}" cannot be imported in the browser. The book's blocks and "node:util" can.`;
}

/** The build asks the type checker. Here the declaration's keyword must tell. */
function importsTypesAsValues(sources: Sources, path: string): boolean {
  const imports = (sources[path] ?? "").matchAll(/\bimport\s*\{([^}]*)\}\s*from\s*["'](.*?)["']/g);
  return [...imports].some(([, list = "", specifier = ""]) => {
    const target = resolve(sources, path, specifier);
    const code = sources[target ?? ""] ?? "";
    const names = list.split(",").map((each) => each.trim().split(/\s/)[0]);
    const types = code.matchAll(/\bexport\s+(?:interface|type)\s+([$\w]+)/g);
    return [...types].some(([, name]) => names.includes(name));
  });
}
