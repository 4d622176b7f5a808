import path from "node:path";
import { readTsconfig, resolvePathAlias, type TsconfigResult } from "get-tsconfig";
import { kindOf } from "../../chapter/find.ts";
import { ancestors } from "../project.ts";

export interface Aliased {
  /** The paths that the specifier may stand for, best first. */
  targets: string[];
  /** The configuration files that were read, or would be if they existed. */
  configs: string[];
}

/** Applies `paths` and `baseUrl` from the configurations above a folder, nearest first, then from those they refer to. */
export function aliased(specifier: string, folder: string): Aliased {
  const possible = ancestors(folder).flatMap((each) => [
    path.join(each, "tsconfig.json"),
    path.join(each, "jsconfig.json"),
  ]);
  const existing = possible.filter((file) => kindOf(file) === "file");
  const above = existing.flatMap(read);
  const referred = above.flatMap(referencesOf);
  const all = [...above, ...referred.flatMap(read)];
  return {
    targets: all.flatMap((config) => resolvePathAlias(config, specifier)),
    configs: [...possible, ...referred, ...all.flatMap((config) => config.sources ?? [])],
  };
}

function read(file: string): TsconfigResult[] {
  try {
    return [readTsconfig(file, { typescriptVersion: false })];
  } catch {
    // Nothing else of it is used, so a broken one shows only as an import that is not found.
    return [];
  }
}

function referencesOf({ config, path: file }: TsconfigResult): string[] {
  return (config.references ?? []).map((reference) => {
    const target = path.resolve(file, "..", reference.path);
    return target.endsWith(".json") ? target : path.join(target, "tsconfig.json");
  });
}
