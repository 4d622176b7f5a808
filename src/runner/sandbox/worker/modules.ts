import { hooksName, lineInCode, type Program } from "../protocol.ts";

/** One call in a stack trace. The line is that of the code, not of its script. */
export interface Frame {
  name: string;
  path: string;
  line: number;
}

/** V8 writes "at name (file:1:2)" or "at file:1:2". The frames that Stacks writes have no column. */
const v8Frame =
  /^ {4}at (?:async )?(?:(?<callee>.*?) \()?(?<file>\S+?):(?<line>\d+)(?<column>:\d+)?\)?$/;
/** Firefox and WebKit write "name@file:1:2". */
const otherFrame = /^(?<callee>[^@]*)@(?<file>\S+?):(?<line>\d+)(?<column>:\d+)$/;

declare function importScripts(...urls: string[]): void;

/** A program's scripts, each behind the address of a blob. */
export class Modules {
  readonly #program: Program;
  readonly #urls = new Map<string, string>();

  constructor(program: Program) {
    this.#program = program;
    for (const { path, parts } of program.scripts) {
      const text = parts.map((part) => (typeof part === "string" ? part : this.#quoted(part.path)));
      this.#urls.set(path, urlOf(`${text.join("")}\n//# sourceURL=${encodeURI(path)}`));
    }
  }

  get isClassicScript(): boolean {
    return this.#program.scripts.at(-1)?.sourceType === "script";
  }

  /** Calls the `loaded` hook once all of the scripts have arrived, just before the first one runs. */
  evaluate(onDone: () => void, onThrow: (error: unknown) => void): void {
    const announce = urlOf(`${hooksName}.loaded();`);
    const entry = this.#urls.get(this.#program.scripts.at(-1)?.path ?? "") ?? "";
    if (!this.isClassicScript) {
      const both = urlOf(`import "${announce}"; import "${entry}";`);
      return void import(/* @vite-ignore */ both).then(onDone, onThrow);
    }
    try {
      // Unlike eval, this makes globals of a strict script's `var` too, as a <script> does.
      importScripts(announce, entry);
      onDone();
    } catch (error) {
      onThrow(error);
    }
  }

  /** An engine's messages name a module by its blob, which means nothing to a reader. */
  withNames(text: string): string {
    for (const [path, url] of this.#urls) text = text.replaceAll(url, encodeURI(path));
    return text;
  }

  /** The calls in a stack trace, of any engine, that are in the program's own scripts. */
  framesIn(stack: string): Frame[] {
    return this.withNames(stack)
      .split("\n")
      .flatMap((text) => this.#frameAt(text) ?? []);
  }

  /** The innermost line of the reader's code that a stack trace passes through. */
  editedLineIn(stack: string): number | undefined {
    return this.framesIn(stack).find(({ path }) => path === this.#program.edited)?.line;
  }

  #frameAt(text: string): Frame | undefined {
    const found = (v8Frame.exec(text) ?? otherFrame.exec(text))?.groups;
    const script = this.#program.scripts.find(({ path }) => encodeURI(path) === found?.file);
    if (!found || !script) return undefined;
    const line = lineInCode(Number(found.line), found.column ? script.lines : undefined);
    return line ? { name: plainName(found.callee ?? ""), path: script.path, line } : undefined;
  }

  #quoted(path: string): string {
    return JSON.stringify(this.#urls.get(path));
  }
}

/** Engines dress a name up, as in "new Stack", "Stack.pop [as take]", "outer/inner" and "outer/<". */
function plainName(callee: string): string {
  if (callee === "module code") return "";
  return /[\p{ID_Continue}$#]*$/u.exec(callee.replace(/ \[as .*/, ""))?.[0] ?? "";
}

function urlOf(text: string): string {
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}
