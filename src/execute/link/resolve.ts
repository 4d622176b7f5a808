// Follows imports through the user's own source. Node's rules come first, in the check and in the
// run alike; a bundler's are the fallback.
import { readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { ModuleKind, type API } from "typescript-native/async";
import { chapterFileOf } from "../../chapter/model.ts";
import { importsOf, isRelative } from "./imports.ts";
import type { Module } from "../model.ts";
import { sourceFile } from "./source-file.ts";

export type Resolver = Awaited<ReturnType<API["createModuleResolver"]>>;

export interface Resolution {
  specifier: string;
  importer: Module | string;
  folder: string;
  /** The file that the compiler should read. */
  types?: string;
  /** The file to run, should Node find none. */
  fallback?: string;
  /** The configuration files, and the paths that they offered, which decided the fallback. */
  configs: string[];
  targets: string[];
}

/** Every import that leaves the blocks, and those of the user's files that they lead to. */
export async function resolveImports(resolver: Resolver, modules: Module[]): Promise<Resolution[]> {
  const resolutions: Resolution[] = [];
  const importers = new Set<Module | string>(modules);
  const answers = new Map<string, ReturnType<typeof resolve>>();
  for (const importer of importers) {
    const isFile = typeof importer === "string";
    const folder = path.dirname(isFile ? importer : chapterFileOf(importer.fence.source));
    for (const specifier of new Set(isFile ? await specifiersIn(importer) : importer.external)) {
      if (isBuiltin(specifier)) continue;
      const found = await answers.getOrInsertComputed(`${folder}\0${specifier}`, () =>
        resolve(resolver, specifier, folder),
      );
      resolutions.push({ specifier, importer, folder, ...found });
      for (const file of [found.types, found.fallback]) {
        if (file && isOwn(file) && /\.[cm]?[jt]sx?$/.test(file)) importers.add(realpathSync(file));
      }
    }
  }
  return resolutions;
}

export function isOwn(file: string): boolean {
  return !/[/\\]node_modules[/\\]/.test(file);
}

async function specifiersIn(file: string): Promise<string[]> {
  return (await importsOf(readFileSync(file, "utf8"))).map(({ specifier }) => specifier);
}

async function resolve(
  resolver: Resolver,
  specifier: string,
  folder: string,
): Promise<Omit<Resolution, "specifier" | "importer" | "folder">> {
  const ask = async (name: string, from: string): Promise<string | undefined> => {
    const { resolvedModule } = await resolver.resolveModuleName(name, from, ModuleKind.ESNext);
    return resolvedModule?.resolvedFileName;
  };
  const types = await ask(specifier, folder);
  if (types && !isRelative(specifier)) {
    // A package.json may point at add.js, where there is only add.ts.
    const isSource = isOwn(types) && !/\.d\.[cm]?ts$/.test(types);
    return {
      types,
      fallback: isSource ? realpathSync(types) : undefined,
      configs: [],
      targets: [],
    };
  }

  const { targets, configs } = isRelative(specifier)
    ? { targets: [path.resolve(folder, specifier)], configs: [] }
    : (await import("./aliases.ts")).aliased(specifier, folder);
  const file = targets.map(sourceFile).find((each) => each !== undefined);
  if (!file) return { types, configs, targets };
  return {
    // Asking again, by its full name, finds the declarations that lie beside a script.
    types: types ?? (await ask(`./${path.basename(file)}`, path.dirname(file))),
    fallback: realpathSync(file),
    configs,
    targets,
  };
}
