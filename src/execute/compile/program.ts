import { readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { API } from "typescript-native/async";
import { chapterFileOf } from "../../chapter/model.ts";
import { compile, type Compiled } from "./compile.ts";
import { withQuotes } from "./quote-checks.ts";
import { modulesOf } from "../link/linker.ts";
import type { Module } from "../model.ts";
import type { Program } from "../sandbox/protocol.ts";
import type { Checked } from "../types/type-check.ts";

export interface Assembled {
  program: Program;
  /** The script of each block in the program. */
  compiled: Map<Module, Compiled>;
}

/** A block runs as if it were a file beside its chapter, so other imports resolve from there. */
export function urlOf({ fence, name }: Module): string {
  const { dir, name: chapter } = path.parse(chapterFileOf(fence.source));
  return pathToFileURL(path.join(dir, `${chapter}.${name}.m${fence.language}`)).href;
}

export async function assemble(
  api: API,
  entry: Module,
  checked: Map<Module, Checked>,
  seconds: number,
): Promise<Assembled> {
  const program: Program = { entry: urlOf(entry), scripts: {}, fallbacks: {}, seconds };
  const compiled = new Map<Module, Compiled>();
  for (const module of modulesOf(entry)) {
    const { fence, checksOf } = module;
    const { language } = fence;
    const code = checksOf ? withQuotes(fence.code, checksOf) : fence.code;
    const lower = checked.get(module)?.importsTypesAsValues ?? false;
    const result = language === "js" ? { script: code } : await compile(api, code, lower);
    const imports = [...module.imports].map(([specifier, target]) => [specifier, urlOf(target)]);
    compiled.set(module, result);
    program.scripts[urlOf(module)] = { text: result.script, imports: Object.fromEntries(imports) };
  }

  // The user's own TypeScript gets all of the language too. CommonJS is left to Node.
  for (const file of checked.get(entry)?.files ?? []) {
    if (!/(?<!\.d)\.m?ts$/.test(file)) continue;
    const code = readFileSync(file, "utf8");
    if (!/^\s*(import|export)\b/m.test(code)) continue;
    const { script } = await compile(api, code, /^\s*import\s+(?!type\b)[^"']/m.test(code));
    program.scripts[pathToFileURL(realpathSync(file)).href] = { text: script, imports: {} };
  }
  for (const { importer, specifier, fallback } of checked.get(entry)?.resolutions ?? []) {
    if (!fallback) continue;
    const url = typeof importer === "string" ? pathToFileURL(importer).href : urlOf(importer);
    program.fallbacks[url] = {
      ...program.fallbacks[url],
      [specifier]: pathToFileURL(fallback).href,
    };
  }
  return { program, compiled };
}
