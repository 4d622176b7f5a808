import { isBuiltin } from "node:module";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { chapterFileOf } from "../../chapter/model.ts";
import { chapterId } from "../../chapter/find.ts";
import { modulesOf } from "../../execute/link/linker.ts";
import type { ExampleResult, Module } from "../../execute/model.ts";
import { importsSurviveExtraction } from "../../report/examples/file.ts";
import { quoted } from "../../report/local-command.ts";
import { digest, type Assets } from "../assets.ts";

/** The address of an example as plain `node` can run it: one file, or a zip with what it imports. */
export function downloadOf({ module, outcome }: ExampleResult, assets: Assets): string | undefined {
  const modules = modulesOf(module);
  const standsAlone = (each: Module): boolean =>
    importsSurviveExtraction(each) && each.external.every(isBuiltin);
  if (!outcome || !modules.every(standsAlone)) return undefined;

  const { code, language } = module.fence;
  const folder = `_downloads/${digest(modules.map(({ name, fence }) => [name, fence.code]))}`;
  return modules.length === 1 && !outcome.needsCompiler
    ? assets.add(`${folder}/${module.name}.m${language}`, () => `${code}\n`)
    : assets.add(`${folder}/${module.name}.zip`, () => archive(module, outcome.needsCompiler));
}

async function archive(entry: Module, needsCompiler: boolean): Promise<Uint8Array> {
  const modules = modulesOf(entry);
  const pathOf = pathsAmong(modules);
  const files = new Map(modules.map((each) => [pathOf(each), each.fence.code]));
  if (needsCompiler) {
    const { compileFiles } = await import("../../execute/compile/compile.ts");
    for (const [name, script] of await compileFiles(files)) files.set(`compiled/${name}`, script);
  }
  const command = `node ${quoted(`${needsCompiler ? "compiled/" : ""}${pathOf(entry)}`)}`;
  const why = needsCompiler
    ? "\n\nNode cannot run some of its syntax, so compiled/ holds a copy without it."
    : "";
  files.set("README.txt", `In this folder, run:\n\n  ${command}${why}`);
  files.set("package.json", '{ "type": "module" }');

  const contents = [...files].map(([name, text]) => [name, strToU8(`${text}\n`)] as const);
  // A fixed local date gives the same bytes in every build, wherever it is made.
  return zipSync(Object.fromEntries(contents), { level: 0, mtime: new Date(2000, 0, 1) });
}

/** A folder for each chapter and a file for each block, which is how blocks import each other. */
function pathsAmong(modules: Module[]): (module: Module) => string {
  const chapters = modules.map(({ fence }) => chapterFileOf(fence.source));
  let top = path.dirname(chapters[0] ?? "");
  while (chapters.some((file) => path.relative(top, file).startsWith("..")))
    top = path.dirname(top);
  return ({ name, fence }) =>
    `${chapterId(top, chapterFileOf(fence.source))}/${name}.${fence.language}`;
}
