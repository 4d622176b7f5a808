import { readFileSync } from "node:fs";
import path from "node:path";
import { isInside } from "../../chapter/find.ts";
import { projectAround } from "../project.ts";
import { isOwn, type Resolution } from "../link/resolve.ts";
import { readManifest } from "../link/source-file.ts";

const exportsDefault = /^\s*export\s+(default\b|\{[^}]*\bdefault\b)/m;

/**
 * The user's TypeScript runs as ES modules, but without "type": "module" the compiler takes it for
 * CommonJS, and so mistakes its default export. These package.json files, which only the compiler
 * sees, put that right. A folder that may hold real CommonJS gets none.
 */
export function moduleManifests(resolutions: Resolution[]): [file: string, text: string][] {
  const own = [
    ...new Set(resolutions.flatMap(({ types }) => (types && isOwn(types) ? types : []))),
  ];
  const scripts = own.filter((file) => /\.(js|d\.ts)$/.test(file));
  const folders = own
    .filter((file) => file.endsWith(".ts") && exportsDefault.test(readFileSync(file, "utf8")))
    .map((file) => path.dirname(file))
    .filter((folder) => !scripts.some((file) => isInside(file, folder)))
    .filter((folder) => readManifest(manifestIn(projectAround(folder))).type !== "module");
  return [...new Set(folders)]
    .map(manifestIn)
    .map((file) => [file, JSON.stringify({ ...readManifest(file), type: "module" })]);
}

function manifestIn(folder: string): string {
  return path.join(folder, "package.json");
}
