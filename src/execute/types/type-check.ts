import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { ModuleKind, ScriptTarget } from "typescript-native/async";
import type { API, ModuleResolutionEntry, Program, Project } from "typescript-native/async";
import { createFileSystemLayer } from "typescript-native/fs";
import { chapterFileOf } from "../../chapter/model.ts";
import { isInside } from "../../chapter/find.ts";
import { optionsFor } from "./compiler-options.ts";
import { diagnose } from "./diagnostics.ts";
import { modulesOf } from "../link/linker.ts";
import type { Diagnostic, Module, NameType } from "../model.ts";
import { moduleManifests } from "./module-manifests.ts";
import { packageFolder } from "../project.ts";
import { isOwn, resolveImports, type Resolution, type Resolver } from "../link/resolve.ts";
import { typesOfNames } from "./types-of-names.ts";

export interface Checked {
  /** For JavaScript, only syntax errors. They give a position to V8's, which has none. */
  diagnostics: Diagnostic[];
  /** It imports a type without saying `type`, which only a compiler can remove. */
  importsTypesAsValues: boolean;
  /** The user's own files and packages that took part in the check. */
  files: string[];
  /** The imports that leave the blocks, and those of the user's own files. */
  resolutions: Resolution[];
  /** Only this book's own pages show them, so nobody else waits for them. */
  types?: NameType[];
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
  const globalSources = (module: Module): string[] => {
    const imported = module.external.filter((each) => !isBuiltin(each));
    const own = changesOtherFiles.test(module.fence.code) ? [`${ids.get(module)}`] : [];
    return [...own, ...imported.map((each) => folderOf(module) + each)];
  };
  const groups = Map.groupBy(entries, (entry) =>
    modulesOf(entry).flatMap(globalSources).sort().join("\n"),
  );
  // Each block gets a folder of its own, because the compiler resolves imports by folder.
  const fileOf = (module: Module): string =>
    path.join(
      folderOf(module),
      `.block-${ids.get(module)}`,
      `${module.name}.${module.fence.language}`,
    );

  const checked = new Map<Module, Checked>();
  const plain = await api.createModuleResolver(compilerOptions);
  for (const [key, group] of groups) {
    const modules = [...new Set(group.flatMap(modulesOf))];
    const resolutions = await resolveImports(plain, modules);
    await using snapshot = await api.createSnapshot({
      fileSystem: createFileSystemLayer([
        ...moduleManifests(resolutions),
        ...modules.flatMap((each): [string, string][] => [
          [fileOf(each), each.fence.code],
          // Naming it .mts would also make it a module, but would forbid `<T>(x: T) => x`.
          [path.join(fileOf(each), "..", "package.json"), '{ "type": "module" }'],
        ]),
      ]),
      createPrograms: [
        {
          rootFiles: modules.map(fileOf),
          compilerOptions,
          options: { moduleResolver: await createResolver(api, modules, resolutions, fileOf) },
        },
      ],
    });
    const [program] = snapshot.operation.createdPrograms;
    const files = key === "" ? [] : await outsideFiles(program, modules.map(fileOf));
    const reported = await diagnose(program, modules.map(fileOf));
    // An exercise's checks are linked once for each answer, and their types are wanted once.
    const listed = new Map(
      group.filter(isInOwnBook).map((module) => [module.fence, fileOf(module)]),
    );
    const { checker } = snapshot.getProject(program.id) as Project;
    const types = new Map(
      await Promise.all(
        [...listed].map(
          async ([fence, file]) => [fence, await typesOfNames(program, checker, file)] as const,
        ),
      ),
    );
    for (const module of modules) {
      // An imported block's diagnostics must come from its own group.
      if (checked.has(module) && !group.includes(module)) continue;
      const all = reported.get(fileOf(module)) ?? [];
      const errors = all.filter(({ code }) => !typeImportedAsValue.includes(code));
      const importsTypesAsValues = errors.length < all.length;
      checked.set(module, {
        diagnostics: errors,
        importsTypesAsValues,
        files,
        resolutions,
        types: types.get(module.fence),
      });
    }
  }
  return checked;
}

function isInOwnBook({ fence }: Module): boolean {
  return isInside(fence.source.file, path.join(packageFolder, "content"));
}

function folderOf(module: Module): string {
  return path.dirname(chapterFileOf(module.fence.source));
}

/** Tells the compiler what it could not work out from the folders that the blocks are given. */
function createResolver(
  api: API,
  modules: Module[],
  resolutions: Resolution[],
  fileOf: (module: Module) => string,
): Promise<Resolver> {
  // The compiler takes one answer for each name in a folder.
  const entries = new Map<string, ModuleResolutionEntry>();
  const add = (moduleName: string, importer: string, resolvedFileName?: string): void => {
    const containingDirectory = path.dirname(importer);
    const entry = { moduleName, containingDirectory, result: { resolvedFileName } };
    entries.set(`${containingDirectory}\0${moduleName}`, entry);
  };

  for (const module of modules) {
    for (const [name, target] of module.imports) add(name, fileOf(module), fileOf(target));
  }
  for (const { specifier, importer, types } of resolutions) {
    // Installed packages are found from any folder below, and must still count as external libraries.
    if (types && !isOwn(types) && /^[^.#]/.test(specifier)) continue;
    if (typeof importer !== "string") add(specifier, fileOf(importer), types);
    else if (types) add(specifier, importer, types);
  }
  return api.createModuleResolver(compilerOptions, {
    moduleResolutions: { fallback: "resolve", entries: [...entries.values()] },
  });
}

async function outsideFiles(program: Program, blocks: string[]): Promise<string[]> {
  const pinned = /[/\\](lib\.[\w.]+\.d\.ts$|undici-types[/\\])/;
  const own = new Set(blocks);
  return (await program.getSourceFileNames())
    .map((file) => path.normalize(file))
    .filter((file) => !own.has(file) && !pinned.test(file))
    .filter((file) => !isInside(file, path.dirname(nodeTypes)));
}
