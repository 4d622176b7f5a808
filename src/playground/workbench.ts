import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { passes } from "../exercise/results.ts";
import { create } from "../browser/dom.ts";
import { Editor } from "./editor/editor.ts";
import { countErrors, languageDownloaded } from "../runner/language/client.ts";
import { typeSupport } from "./editor/types.ts";
import { jobFor } from "../runner/sources/imports.ts";
import { Notice } from "./notice.ts";
import { RunReport } from "./report/run-report.ts";
import { run } from "../runner/run.ts";
import { fileName } from "../runner/sources/paths.ts";
import { statusAfterTypeCheck } from "./report/exercise-status.ts";
import type { StepperOptions, Operation } from "./step/model.ts";
import { preloadStepper, step } from "./step/stepping.ts";
import "./styles.ts";
import { Toolbar } from "./toolbar.ts";
import { TypeReport } from "./report/type-report.ts";

/** The code that is being edited, wherever it is kept. */
export interface EditorDocument {
  code: string;
  /** What Reset goes back to. */
  readonly original: string;
  readonly notices: HTMLElement;
  readonly isShowingSolution?: boolean;
  solve?(): void;
}

interface Options {
  path: string;
  /** What is run: the code itself, or an exercise's checks. */
  entry: string;
  showing: () => StepperOptions;
  /** More controls for the toolbar. */
  extras: HTMLElement[];
  /** More behaviour for the editor. */
  extension?: Extension;
  /** Run and Step through wait for this, since it may rename the code. */
  beforeRun?: () => Promise<unknown>;
  onReset?: () => void;
}

/** An editor with its toolbar, and all that is said about its code. */
export class Workbench {
  readonly element: HTMLElement;
  readonly editor: Editor;
  readonly notice = new Notice();
  #options: Options;
  readonly #types: TypeReport;
  readonly #toolbar: Toolbar;
  readonly #report: RunReport;
  #source: EditorDocument;
  #running: AbortController | undefined;

  constructor(source: EditorDocument, options: Options) {
    const { path, entry, extras, extension = [] } = options;
    const goToLine = (line: number): void => this.editor.goToLine(line);
    const types = (this.#types = new TypeReport(goToLine));
    const actions = {
      run: () => this.#run(this.#begin()),
      step: () => this.#step(this.#begin()),
      stop: () => this.#running?.abort(),
      reset: () => this.#reset(),
    };
    this.#source = source;
    this.#options = options;
    this.#report = new RunReport(entry !== path, goToLine, actions.step);
    this.#toolbar = new Toolbar(entry === path ? "Run" : "Check", actions, [
      ...extras,
      types.status,
    ]);
    this.editor = new Editor({
      code: source.code,
      extension,
      fileSupport: this.#supportFor(path),
      onRun: actions.run,
      onChange: (code) => {
        this.#source.code = code;
        this.#report.markStale();
      },
    });
    this.element = create(
      "div",
      { className: "wo-playground not-content" },
      this.editor.element,
      this.#toolbar.element,
      this.notice.element,
      // Output comes first, since a long list of type errors would push it out of sight.
      create("div", { className: "wo-reports" }, this.#report.element, types.element),
      this.#report.announcer,
      types.announcer,
    );
    this.#toolbar.element.after(source.notices);
  }

  /** Starts afresh with other code, which Undo cannot take back. */
  show(source: EditorDocument, code = source.code): void {
    this.clear();
    if (source !== this.#source) this.#source.notices.replaceWith(source.notices);
    this.#source = source;
    this.editor.startAfresh(code);
  }

  /** Runs and checks the code under another path, whose ending says what language it is in. */
  rename(path: string): void {
    if (path === this.#options.path) return;
    this.#options = { ...this.#options, path, entry: path };
    this.editor.fileSupport = this.#supportFor(path);
    this.#report.markStale();
  }

  #supportFor(path: string): Extension {
    const isJavaScript = path.endsWith(".js");
    // The checker is the editor's last download, so this delays nothing.
    void languageDownloaded().then(preloadStepper);
    return [
      EditorView.contentAttributes.of({ "aria-label": `Code of ${fileName(path)}` }),
      typeSupport(path, (state) => {
        if (path === this.#options.path) this.#types.show(state, isJavaScript);
      }),
    ];
  }

  /** Ends any run, and takes away its report. */
  clear(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#toolbar.showRunning(false);
    this.notice.clear();
    this.#report.clear();
  }

  #reset(): void {
    this.editor.code = this.#source.original;
    this.#options.onReset?.();
    this.clear();
  }

  /** Ends whatever is under way, so that one thing is done at a time. */
  #begin(): Operation {
    this.#running?.abort();
    const current = (this.#running = new AbortController());
    this.#toolbar.showRunning(true);
    this.notice.clear();
    return { signal: current.signal, isCurrent: () => this.#running === current };
  }

  async #run({ signal, isCurrent }: Operation): Promise<void> {
    const report = this.#report;
    report.start();
    await this.#options.beforeRun?.();
    const { path, entry } = this.#options;
    const { code } = this.editor;
    const { isShowingSolution = false } = this.#source;
    const job = await jobFor(path, code, entry);
    const result = await run(job, (text) => isCurrent() && report.print(text), signal);
    if (!isCurrent()) return;

    this.#toolbar.showRunning(false);
    const isPassing = passes(result);
    report.finish(result, isPassing ? "awaitingTypes" : "failing");
    if (isPassing) {
      const status = statusAfterTypeCheck(await countErrors(path, code), isShowingSolution);
      if (status === "solved") this.#source.solve?.();
      if (!isCurrent()) return;
      report.finish(result, status);
    }
    if (this.editor.code !== code) report.markStale();
  }

  async #step(operation: Operation): Promise<void> {
    await this.#options.beforeRun?.();
    const { path, entry, showing } = this.#options;
    if (this.#report.element.dataset.state === "running") this.#report.clear();
    const job = await jobFor(path, this.editor.code, entry);
    await step(job, showing(), operation, {
      notice: this.notice,
      goToLine: (line) => this.editor.goToLine(line),
      waiting: "Recording the run… Stop shows the steps so far.",
      runInstead: () => this.#run(operation),
    });
    if (operation.isCurrent()) this.#toolbar.showRunning(false);
  }
}
