import { hooksName, lineInCode, type Program } from "./protocol.ts";

/** A program's scripts as real modules, each behind the address of a blob. */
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

  /** Calls the `loaded` hook once all of the modules have arrived, just before the first one runs. */
  evaluate(): Promise<unknown> {
    const announce = urlOf(`${hooksName}.loaded();`);
    const entry = this.#quoted(this.#program.scripts.at(-1)?.path ?? "");
    return import(/* @vite-ignore */ urlOf(`import "${announce}"; import ${entry};`));
  }

  /** An engine's messages name a module by its blob, which means nothing to a reader. */
  withNames(text: string): string {
    for (const [path, url] of this.#urls) text = text.replaceAll(url, encodeURI(path));
    return text;
  }

  /** The innermost line of the reader's code that a stack trace passes through. */
  editedLineIn(stack: string): number | undefined {
    const { scripts, edited } = this.#program;
    const lines = scripts.find(({ path }) => path === edited)?.lines;
    return [...this.withNames(stack).matchAll(/([^\s(@]+?):(\d+)(?::\d+)?\)?$/gm)]
      .filter(([, file]) => file === encodeURI(edited))
      .map(([, , line]) => lineInCode(Number(line), lines))
      .find((line) => line !== undefined);
  }

  #quoted(path: string): string {
    return JSON.stringify(this.#urls.get(path));
  }
}

function urlOf(text: string): string {
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}
