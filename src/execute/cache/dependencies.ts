// An outcome depends on what its imports loaded, and also on where they looked and found nothing:
// a file or a package that appears there later would be taken instead.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chapterFileOf } from "../../chapter/model.ts";
import { isRelative } from "../link/imports.ts";
import type { Dependencies, Module } from "../model.ts";
import { ancestors } from "../project.ts";
import type { Report } from "../sandbox/protocol.ts";
import { readManifest } from "../link/source-file.ts";
import type { Checked } from "../types/type-check.ts";

type Request = [specifier: string, folder: string];

// It may match too much, in comments and strings, which only adds a needless dependency.
const importLike =
  /\b(?:from|import|require|reference\s+(?<kind>path|types)\s*=)\s*\(?\s*["'](?<name>[^"'\s]+)["']/g;
const readsFiles = /^(node:)?(fs|sqlite)\b|^unresolved$/;

/** Blocks that were checked together share one list of files, which is costly to go through. */
const byFileList = new WeakMap<Checked["files"], Dependencies>();

/** Returns undefined when they cannot all be known, as when the code can read files. */
export function dependenciesOf(
  modules: Module[],
  checked: Checked,
  { loaded, requests = [] }: Pick<Report, "loaded" | "requests">,
): Dependencies | undefined {
  if (loaded.some((url) => readsFiles.test(url))) return undefined;
  const run = withResolutionInputs(
    loaded.filter((url) => url.startsWith("file:")).map((url) => fileURLToPath(url)),
    [
      ...requests.map(([specifier, importer]): Request => [specifier, folderAt(importer)]),
      ...modules.flatMap(({ fence }) => referencesIn(fence.code, chapterFileOf(fence.source))),
    ],
  );
  const check = byFileList.getOrInsertComputed(checked.files, () => dependenciesOfCheck(checked));
  return {
    files: [...new Set([...check.files, ...run.files])],
    lookups: [...new Set([...check.lookups, ...run.lookups])],
  };
}

function dependenciesOfCheck({ files, resolutions }: Checked): Dependencies {
  const found = withResolutionInputs(files, [
    ...resolutions.map(({ specifier, folder }): Request => [specifier, folder]),
    ...files.flatMap((file) => importsIn(textOf(file), file)),
  ]);
  return {
    files: [...found.files, ...resolutions.flatMap(({ configs }) => configs)],
    lookups: [...found.lookups, ...resolutions.flatMap(({ targets }) => targets)],
  };
}

/** The files, and whatever decides how the requests resolve: package.json files and tried paths. */
function withResolutionInputs(files: string[], requests: Request[]): Dependencies {
  const asked = requests.filter(
    ([specifier]) => !isBuiltin(specifier) && !specifier.startsWith("data:"),
  );
  const folders = new Set([...files.map(path.dirname), ...asked.map(([, folder]) => folder)]);
  // A package.json above a file, present or not, decides how it is read and what it can import.
  const above = new Set([...folders].flatMap(ancestors));
  const manifests = [...above].map((folder) => path.join(folder, "package.json"));
  const lookups = [...asked, ...manifests.flatMap(entryPoints)].flatMap(lookupsFor);
  return { files: [...files, ...manifests], lookups: [...new Set([...files, ...lookups])] };
}

function folderAt(url: string): string {
  return fileURLToPath(new URL(".", url));
}

function textOf(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function importsIn(text: string, file: string): Request[] {
  return Array.from(text.matchAll(importLike), ({ groups: { kind, name = "" } = {} }) => [
    kind === "path" ? `./${name}` : name,
    path.dirname(file),
  ]);
}

/** A block's imports are known exactly, but not its triple-slash references. */
function referencesIn(code: string, file: string): Request[] {
  return importsIn(code.match(/^\s*\/\/\/.*/gm)?.join("\n") ?? "", file);
}

/** What a package.json points at, since a symbolic link on that path can be retargeted. */
function entryPoints(manifest: string): Request[] {
  const strings = (value: unknown): string[] =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(strings);
  const { main, types, typings, exports, imports } = readManifest(manifest);
  const paths = strings([main, types, typings]).map((each) => `./${each}`);
  return [...paths, ...strings([exports, imports])].map((target) => [
    target.replace(/[^/]*\*.*/, ""),
    path.dirname(manifest),
  ]);
}

function lookupsFor([specifier, folder]: Request): string[] {
  if (isRelative(specifier) || path.isAbsolute(specifier)) return [path.resolve(folder, specifier)];
  const name = /^(@[^/]+\/)?[^/#:]+(?=\/|$)/.exec(specifier)?.[0];
  if (!name) return [];
  const typesName = `@types/${name.replace("@", "").replace("/", "__")}`;
  return ancestors(folder).flatMap((each) =>
    [name, specifier, typesName].map((wanted) => path.join(each, "node_modules", wanted)),
  );
}
