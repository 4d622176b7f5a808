import type TypeScript from "typescript";
import { optionsFor } from "../../execute/types/compiler-options.ts";
import type { Sources } from "../sources/paths.ts";
import { withPageAdvice } from "./advice.ts";
import { asInBuild } from "./reconcile.ts";

interface Span {
  from: number;
  to: number;
}
export type TypeProblem = Span & { message: string };
export type Description = Span & { signature: string; documentation: string };
export type Completion = { label: string; boost: number };
export type Signature = Record<"before" | "current" | "after", string>;

/** Answers questions about one block at a time, as the reader has it, among the book's others. */
export class Service {
  readonly #ts: typeof TypeScript;
  readonly #service: TypeScript.LanguageService;
  #sources: Sources = {};
  #file = "";

  constructor(ts: typeof TypeScript, declarations: Sources) {
    const read = (file: string): string | undefined =>
      declarations[file] ?? this.#sources[file.slice(1)];
    this.#ts = ts;
    this.#service = ts.createLanguageService({
      getCompilationSettings: () => ({
        ...optionsFor(ts),
        // Lists the members of a union in the order that TypeScript 7 does.
        stableTypeOrdering: true,
      }),
      getScriptFileNames: () => [this.#file],
      // A text is its own version, which can never be stale.
      getScriptVersion: (file) => read(file) ?? "",
      getScriptSnapshot(file) {
        const text = read(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/node_modules/typescript/lib/lib.esnext.d.ts",
      fileExists: (file) => read(file) !== undefined,
      readFile: read,
    });
  }

  open(sources: Sources, path: string): this {
    this.#sources = sources;
    this.#file = `/${path}`;
    return this;
  }

  /** As in the build, syntax errors hide type errors, which are mostly their echoes. */
  problems(): TypeProblem[] {
    const syntactic = this.#service.getSyntacticDiagnostics(this.#file);
    const reported = syntactic.length
      ? syntactic
      : this.#service.getSemanticDiagnostics(this.#file);
    return reported
      .flatMap(asInBuild)
      .map(({ code, messageText, start = 0, length = 0 }) => ({
        from: start,
        to: start + length,
        message: `TS${code}: ${withPageAdvice(code, this.#ts.flattenDiagnosticMessageText(messageText, "\n"))}`,
      }))
      .sort((a, b) => a.from - b.from);
  }

  describe(offset: number): Description | undefined {
    const info = this.#service.getQuickInfoAtPosition(this.#file, offset);
    if (!info) return undefined;
    const [summary = ""] = this.#ts.displayPartsToString(info.documentation).split(/\n\s*\n/);
    return {
      from: info.textSpan.start,
      to: info.textSpan.start + info.textSpan.length,
      signature: this.#ts.displayPartsToString(info.displayParts),
      documentation: summary,
    };
  }

  /** Nothing is offered where a new name is being made up, or inside a comment. */
  completions(offset: number): Completion[] {
    const found = this.#service.getCompletionsAtPosition(this.#file, offset, {});
    // TypeScript sorts by nearness: the reader's own names, then globals and keywords.
    const isNear = (sortText: string): boolean => sortText < "15";
    return (found?.entries ?? [])
      .filter(({ kind }) => kind !== this.#ts.ScriptElementKind.warning)
      .map(({ name, sortText }) => ({ label: name, boost: isNear(sortText) ? 1 : 0 }));
  }

  /** The call that the cursor is in, cut round the parameter that is being written. */
  signature(offset: number): Signature | undefined {
    const help = this.#service.getSignatureHelpItems(this.#file, offset, undefined);
    const item = help?.items[help.selectedItemIndex];
    if (!help || !item) return undefined;
    const text = this.#ts.displayPartsToString;
    const parameters = item.parameters.map(({ displayParts }) => text(displayParts));
    const at = item.isVariadic
      ? Math.min(help.argumentIndex, parameters.length - 1)
      : help.argumentIndex;
    const earlier = parameters.slice(0, at).join(", ");
    const separator = at > 0 && at < parameters.length ? ", " : "";
    return {
      before: text(item.prefixDisplayParts) + earlier + separator,
      current: parameters[at] ?? "",
      after: ["", ...parameters.slice(at + 1)].join(", ") + text(item.suffixDisplayParts),
    };
  }
}
