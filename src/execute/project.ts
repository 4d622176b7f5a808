import { realpathSync } from "node:fs";
import { findPackageJSON, isBuiltin } from "node:module";
import path from "node:path";
import { isInside, kindOf } from "../chapter/find.ts";
import { realPath } from "./cache/disk.ts";

/** The folder of this package, checked out or installed. */
export const packageFolder = path.resolve(import.meta.dirname, "..", "..");

/** A folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** The nearest folder with a package.json, or else the folder itself. */
export function projectAround(folder: string): string {
  return ancestors(folder).find((each) => kindOf(path.join(each, "package.json"))) ?? folder;
}

/** The project that a file belongs to: its package, or the caller's folder if that contains it. */
export function projectOf(file: string, cwd: string): string {
  const project = projectAround(path.dirname(file));
  return isInside(project, cwd) && path.dirname(cwd) !== cwd ? cwd : project;
}

/** The project, and wherever the packages that it imports really are: hoisted or linked. */
export function readableFolders(project: string, file: string, specifiers: string[]): string[] {
  if (specifiers.every(isBuiltin)) return [project];
  const packages = specifiers.filter((each) => !isBuiltin(each) && !/^[./#]|^\w+:/.test(each));
  // Node loads a file from where it really is, which is elsewhere if its path has a symbolic link.
  const real = projectAround(realPath(path.dirname(file)));
  const installed = [project, real]
    .flatMap(ancestors)
    .map((each) => path.join(each, "node_modules"));
  const linked = packages.flatMap((specifier) => {
    try {
      return path.dirname(realpathSync(findPackageJSON(specifier, file) ?? ""));
    } catch {
      // The run itself reports a missing package, with its position.
      return [];
    }
  });
  const beyond = [real, ...installed, ...linked].filter((each) => !isInside(each, project));
  return [...new Set([project, ...beyond.filter(kindOf)])];
}
