import { passes } from "../exercise/results.ts";
import { create } from "../browser/dom.ts";
import { Editor } from "./editor/editor.ts";
import { countErrors } from "../runner/language/client.ts";
import { typeSupport } from "./editor/types.ts";
import { jobFor } from "../runner/sources/imports.ts";
import { Notice } from "./notice.ts";
import { RunReport } from "./report/run-report.ts";
import { run } from "../runner/run.ts";
import { fileName } from "../runner/sources/paths.ts";
import { statusAfterTypeCheck } from "./report/exercise-status.ts";
import type { StepperOptions, Operation } from "./step/model.ts";
import { step } from "./step/stepping.ts";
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
}

/** An editor with its toolbar, and all that is said about its code. */
export class Workbench {
  readonly element: HTMLElement;
  readonly editor: Editor;
  readonly notice = new Notice();
  readonly #options: Options;
  readonly #toolbar: Toolbar;
  readonly #report: RunReport;
  #sheet: EditorDocument;
  #running: AbortController | undefined;

  constructor(sheet: EditorDocument, options: Options) {
    const { path, entry, extras } = options;
    const goToLine = (line: number): void => this.editor.goToLine(line);
    const types = new TypeReport(goToLine);
    const actions = {
      run: () => this.#run(this.#begin()),
      step: () => this.#step(this.#begin()),
      stop: () => this.#running?.abort(),
      reset: () => this.#reset(),
    };
    this.#sheet = sheet;
    this.#options = options;
    this.#report = new RunReport(entry !== path, goToLine, actions.step);
    this.#toolbar = new Toolbar(entry === path ? "Run" : "Check", actions, [
      ...extras,
      types.status,
    ]);
    this.editor = new Editor({
      code: sheet.code,
      label: `Code of ${fileName(path)}`,
      extension: typeSupport(path, (findings) => types.show(findings)),
      onRun: actions.run,
      onChange: (code) => {
        this.#sheet.code = code;
        this.#report.markStale();
      },
    });
    const parts = [this.editor, this.#toolbar, this.notice, types, this.#report];
    this.element = create(
      "div",
      { className: "wo-playground not-content" },
      ...parts.map(({ element }) => element),
      this.#report.announcer,
    );
    this.#toolbar.element.after(sheet.notices);
  }

  /** Starts afresh with other code, which Undo cannot take back. */
  show(sheet: EditorDocument, code = sheet.code): void {
    this.clear();
    if (sheet !== this.#sheet) this.#sheet.notices.replaceWith(sheet.notices);
    this.#sheet = sheet;
    this.editor.startAfresh(code);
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
    this.editor.code = this.#sheet.original;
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
    const { path, entry } = this.#options;
    const { code } = this.editor;
    const { isShowingSolution = false } = this.#sheet;
    const report = this.#report;
    report.start();
    const job = await jobFor(path, code, entry);
    const result = await run(job, (text) => isCurrent() && report.print(text), signal);
    if (!isCurrent()) return;

    this.#toolbar.showRunning(false);
    const isPassing = passes(result);
    report.finish(result, isPassing ? "awaitingTypes" : "failing");
    if (isPassing) {
      const standing = statusAfterTypeCheck(await countErrors(path, code), isShowingSolution);
      if (standing === "solved") this.#sheet.solve?.();
      if (!isCurrent()) return;
      report.finish(result, standing);
    }
    if (this.editor.code !== code) report.markStale();
  }

  async #step(turn: Operation): Promise<void> {
    const { path, entry, showing } = this.#options;
    if (this.#report.element.dataset.state === "running") this.#report.clear();
    const job = await jobFor(path, this.editor.code, entry);
    await step(job, showing(), turn, {
      notice: this.notice,
      goToLine: (line) => this.editor.goToLine(line),
      waiting: "Recording the run… Stop shows the steps so far.",
      runInstead: () => this.#run(turn),
    });
    if (turn.isCurrent()) this.#toolbar.showRunning(false);
  }
}
