import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { ModuleKind, ScriptTarget } from "typescript-native/async";
import type { API, Diagnostic as Reported, Program } from "typescript-native/async";
import { createFileSystemLayer } from "typescript-native/fs";
import { isInside } from "../chapter/find.ts";
import { optionsFor } from "./compiler-options.ts";
import { modulesOf } from "./link.ts";
import type { Diagnostic, Module } from "./model.ts";

export interface Checked {
  /** For JavaScript, these serve only to place a syntax error, which V8 reports with no place. */
  diagnostics: Diagnostic[];
  /** It imports a type without saying `type`, which only a compiler can remove. */
  importsTypesAsValues: boolean;
  /** The user's own files and packages that took part in the check. */
  files: string[];
}

const nodeTypes = createRequire(import.meta.url).resolve("@types/node/package.json");
const compilerOptions = {
  ...optionsFor({ ModuleKind, ScriptTarget }),
  typeRoots: [path.resolve(nodeTypes, "..", "..")],
};
const typeImportedAsValue = [1484, 1485];
const changesOtherFiles = /\bdeclare\s+(global|module)\b|\/\/\/\s*<reference\b/;

/**
 * Checks the entries and the blocks that they import. They share one program, except that a
 * program's declarations reach all of its files: so entries that could declare something global,
 * themselves or through an outside import, are kept with those that see the very same.
 */
export async function typeCheck(api: API, entries: Module[]): Promise<Map<Module, Checked>> {
  const ids = new Map([...new Set(entries.flatMap(modulesOf))].map((module, id) => [module, id]));
  const groups = Map.groupBy(entries, (entry) =>
    modulesOf(entry)
      .flatMap((module) => [
        changesOtherFiles.test(module.fence.code) ? `${ids.get(module)}` : [],
        module.outside.filter((each) => !isBuiltin(each)).map((each) => folderOf(module) + each),
      ])
      .flat()
      .sort()
      .join("\n"),
  );
  // Each block gets a folder of its own, because the compiler resolves imports by folder.
  const fileOf = (module: Module): string =>
    path.join(
      folderOf(module),
      `.block-${ids.get(module)}`,
      `${module.name}.${module.fence.language}`,
    );

  const checked = new Map<Module, Checked>();
  for (const [key, group] of groups) {
    const modules = [...new Set(group.flatMap(modulesOf))];
    await using snapshot = await api.createSnapshot({
      fileSystem: createFileSystemLayer(
        modules.flatMap((each) => [
          [fileOf(each), each.fence.code],
          // Naming it .mts would also make it a module, but would forbid `<T>(x: T) => x`.
          [path.join(fileOf(each), "..", "package.json"), '{ "type": "module" }'],
        ]),
      ),
      createPrograms: [
        {
          rootFiles: modules.map(fileOf),
          compilerOptions,
          options: { moduleResolver: await createResolver(api, modules, fileOf) },
        },
      ],
    });
    const [program] = snapshot.operation.createdPrograms;
    const files = key === "" ? [] : await outsideFiles(program, modules.map(fileOf));
    const reported = await diagnose(program, modules.map(fileOf));
    for (const module of modules) {
      // An imported block's own verdict must come from its own group.
      if (checked.has(module) && !group.includes(module)) continue;
      const all = reported.get(fileOf(module)) ?? [];
      const errors = all.filter(({ code }) => !typeImportedAsValue.includes(code));
      const importsTypesAsValues = errors.length < all.length;
      checked.set(module, { diagnostics: errors.map(toDiagnostic), importsTypesAsValues, files });
    }
  }
  return checked;
}

function folderOf(module: Module): string {
  return path.dirname(module.fence.source.file);
}

async function createResolver(
  api: API,
  modules: Module[],
  fileOf: (module: Module) => string,
): ReturnType<API["createModuleResolver"]> {
  const plain = await api.createModuleResolver(compilerOptions);
  const entries = [];
  for (const module of modules) {
    const containingDirectory = path.dirname(fileOf(module));
    for (const [moduleName, target] of module.imports) {
      entries.push({
        moduleName,
        containingDirectory,
        result: { resolvedFileName: fileOf(target) },
      });
    }
    for (const moduleName of new Set(module.outside.filter((each) => !isBuiltin(each)))) {
      const found = await plain.resolveModuleName(moduleName, folderOf(module), ModuleKind.ESNext);
      const result = { resolvedFileName: found.resolvedModule?.resolvedFileName };
      // Installed packages are found from any folder below, and keep their standing as packages.
      const isInstalled =
        /^[^.#]/.test(moduleName) && result.resolvedFileName?.includes("/node_modules/");
      if (!isInstalled) entries.push({ moduleName, containingDirectory, result });
    }
  }
  return api.createModuleResolver(compilerOptions, {
    moduleResolutions: { fallback: "resolve", entries },
  });
}

/** As with tsc, a file's syntax errors hide its type errors, which are mostly their echoes. */
async function diagnose(program: Program, files: string[]): Promise<Map<string, Reported[]>> {
  const byFile = (reported: readonly Reported[]): Map<string, Reported[]> =>
    Map.groupBy(reported, ({ fileName = "" }) => path.normalize(fileName));
  const syntactic = byFile(await program.getSyntacticDiagnostics(files));
  return new Map([...byFile(await program.getSemanticDiagnostics(files)), ...syntactic]);
}

async function outsideFiles(program: Program, blocks: string[]): Promise<string[]> {
  const pinned = /[/\\](lib\.[\w.]+\.d\.ts$|undici-types[/\\])/;
  const own = new Set(blocks);
  return (await program.getSourceFileNames())
    .map((file) => path.normalize(file))
    .filter((file) => !own.has(file) && !pinned.test(file))
    .filter((file) => !isInside(file, path.dirname(nodeTypes)));
}

function toDiagnostic(reported: Reported): Diagnostic {
  const place = ({ line, character } = { line: 0, character: 0 }): Diagnostic["end"] => ({
    line: line + 1,
    column: character + 1,
  });
  const explain = ({ text, messageChain = [] }: Reported, depth: number): string[] => [
    "  ".repeat(depth) + text,
    ...messageChain.flatMap((reason) => explain(reason, depth + 1)),
  ];
  return {
    code: reported.code,
    message: explain(reported, 0)
      .join("\n")
      // A block is quoted as its author would import it, and paths with the letters that they have.
      .replace(
        /[^"']*\.block-\d+\/([^"']+?)(?:\.([jt]s))?(?=["'])/g,
        (_, name, type) => `./${name}.${type ?? "ts"}`,
      )
      .replace(/(?<=import\(")[^"]*/g, (file) =>
        file.replace(/(\\u\w{4})+/g, (escape) => JSON.parse(`"${escape}"`)),
      ),
    ...place(reported.startPosition),
    end: place(reported.endPosition),
  };
}
