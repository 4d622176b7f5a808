import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { kindOf } from "../../chapter/find.ts";
import { chapterFileOf, positionInFile, positionOfOffset } from "../../chapter/model.ts";
import type { Chapter, Example, Exercise, Fence } from "../../chapter/model.ts";
import { readChapter } from "../../chapter/read.ts";
import { suggest } from "../../chapter/suggest.ts";
import { importsOf } from "./imports.ts";
import type { Module } from "../model.ts";
import { sourceFile } from "./source-file.ts";

export const checkLibrary = "which-outputs/check";

/** What an import resolves to: a block, something that Node resolves, or an error. */
type Target = { block: Module } | { external: true } | { error: string };

/** A module and every block that it imports, directly or not. The module comes first. */
export function modulesOf(entry: Module): Module[] {
  const found = new Set([entry]);
  for (const module of found) for (const each of module.imports.values()) found.add(each);
  return [...found];
}

/** A whole file as a fence. It opens on line 0, so that the code's lines are the file's. */
export function fileAsFence(file: string, code: string): Fence {
  const source = { file, lines: code.split("\n") };
  return { source, line: 0, column: 1, language: "ts", code, display: "" };
}

/** Resolves imports between blocks, reading other chapters as they are mentioned. */
export class Linker {
  readonly #chapters: Map<string, Chapter>;
  readonly #modules = new Map<Fence, Module>();
  readonly #library = new Map<string, Fence>();

  constructor(chapters: Chapter[]) {
    this.#chapters = new Map(chapters.map((chapter) => [chapter.source.file, chapter]));
  }

  async example(example: Example): Promise<Module> {
    return this.#linkOnce(example, example.options.name ?? "_unnamed");
  }

  /** An exercise's checks, and the answer that they get when they import the exercise. */
  async attempt(exercise: Exercise, answer: Fence): Promise<{ checks: Module; answer: Module }> {
    const file = chapterFileOf(exercise.checks.source);
    const linked = await this.#link(unlinked(answer, exercise.name), file);
    const { name } = exercise;
    const checks = { ...unlinked(exercise.checks, `${name}.checks`), checksOf: name };
    return { checks: await this.#link(checks, file, linked), answer: linked };
  }

  async #linkOnce(fence: Fence, name: string): Promise<Module> {
    const known = this.#modules.get(fence);
    if (known) return known;
    const module = unlinked(fence, name);
    this.#modules.set(fence, module);
    return this.#link(module, chapterFileOf(fence.source));
  }

  async #link(module: Module, chapterFile: string, answer?: Module): Promise<Module> {
    const { fence } = module;
    for (const { specifier, start, typeOnly } of await importsOf(fence.code)) {
      const isAnswer = answer && specifier === `./${answer.name}.ts`;
      let target: Target = isAnswer
        ? { block: answer }
        : await this.#resolve(specifier, fence, chapterFile);
      if ("block" in target && isNoRun(target.block.fence) && !isNoRun(fence) && !typeOnly) {
        const error = `The block "${target.block.name}" is "no-run", and importing it would run it. Use "import type", or make this block "no-run" too.`;
        target = { error };
      }
      if ("error" in target) {
        const position = positionInFile(fence, positionOfOffset(fence.code, start));
        module.problems.push({ source: fence.source, ...position, message: target.error });
      } else if ("block" in target) {
        module.imports.set(specifier, target.block);
      } else {
        module.external.push(specifier);
      }
    }
    return module;
  }

  async #resolve(specifier: string, from: Fence, file: string): Promise<Target> {
    if (specifier === checkLibrary) return { block: await this.#libraryModule("check.ts") };
    if (this.#library.has(from.source.file) && specifier.startsWith("./")) {
      return { block: await this.#libraryModule(specifier) };
    }
    if (!/^\.\.?\//.test(specifier)) return { external: true };

    // Blocks are addressed as they are extracted: a folder for each chapter, a file for each block.
    const own = file.replace(/\.mdx?$/i, "");
    const { dir, name, ext } = path.parse(path.join(own, specifier));
    const chapter = dir === own ? this.#chapters.get(file) : await this.#chapterAt(dir);
    const named = chapter?.examples.filter(({ options }) => options.name) ?? [];
    const block = named.find(({ options }) => options.name === name);
    // A block can be imported as .ts or .js, but shadows a real file only under its own extension.
    const isExact = block !== from && ext === `.${block?.language}`;
    const importer = chapterFileOf(from.source);
    if (!isExact && fileExists(specifier, importer)) return { external: true };
    const isSource = sourceFile(path.resolve(importer, "..", specifier)) !== undefined;
    if (block && (ext === ".ts" || ext === ".js") && !(block === from && isSource)) {
      return block.options.skip
        ? { error: `The block "${name}" is skipped, so it cannot be imported. Remove its "skip".` }
        : { block: await this.example(block) };
    }
    if (isSource) return { external: true };

    const folder = path.posix.dirname(specifier);
    const candidates = named.map((each) => `${folder}/${each.options.name}.${each.language}`);
    const fix = chapter?.problems.length
      ? `Fix the problems in ${path.basename(chapter.source.file)} first.`
      : `Import a block as "./name.ts", or as "../chapter/name.ts" from another chapter.`;
    const hint = block ? ` Did you mean "${folder}/${name}.${block.language}"?` : undefined;
    return {
      error: `No block or file matches "${specifier}".${hint ?? suggest(specifier, candidates, fix)}`,
    };
  }

  async #libraryModule(name: string): Promise<Module> {
    const file = path.join(import.meta.dirname, "../../exercise", name);
    const read = (): Fence => fileAsFence(file, readFileSync(file, "utf8"));
    return this.#linkOnce(this.#library.getOrInsertComputed(file, read), "library");
  }

  async #chapterAt(stem: string): Promise<Chapter | undefined> {
    const file = [`${stem}.mdx`, `${stem}.md`].find((each) => kindOf(each) === "file");
    if (file && !this.#chapters.has(file)) this.#chapters.set(file, await readChapter(file, false));
    return file ? this.#chapters.get(file) : undefined;
  }
}

function isNoRun(fence: Fence | Example): boolean {
  return "options" in fence && fence.options.noRun === true;
}

function unlinked(fence: Fence, name: string): Module {
  return { fence, name, imports: new Map(), external: [], problems: [] };
}

function fileExists(specifier: string, importer: string): boolean {
  try {
    const file = fileURLToPath(new URL(specifier, pathToFileURL(importer)));
    // Types alone may come from a declaration file, under the name of the script it describes.
    return [file, file.replace(/\.(m?)js$/, ".d.$1ts")].some((each) => kindOf(each) === "file");
  } catch {
    return false;
  }
}
