import { passes } from "../execute/checks-output.ts";
import { blockOf } from "./block.ts";
import { create } from "./dom.ts";
import { Draft } from "./draft.ts";
import { Editor } from "./editor/editor.ts";
import { countErrors } from "./editor/language.ts";
import { typeSupport } from "./editor/types.ts";
import type { Figure } from "./figure.ts";
import { sourcesFor } from "./imports.ts";
import { RunReport } from "./run-report.ts";
import { run } from "./run.ts";
import { checksPath } from "./sources.ts";
import "./styles.ts";
import { standingAfterTypes } from "./standing.ts";
import { swapper } from "./swap.ts";
import { Toolbar } from "./toolbar.ts";
import { TypeReport } from "./type-report.ts";

export interface Playground {
  /** Swaps the book's listing for the editor, or back. */
  toggle(): void;
  /** Puts an exercise's solution in the editor, and keeps the reader's attempt. */
  showSolution(code: string): void;
}

export async function createPlayground(figure: Figure): Promise<Playground> {
  const { path, code: original } = await blockOf(figure.address);
  let running: AbortController | undefined;

  const goToLine = (line: number): void => editor.goToLine(line);
  const types = new TypeReport(goToLine);
  const report = new RunReport(figure.isExercise, goToLine);
  const draft = new Draft(figure, original, {
    follow: (code) => (editor.code = code),
    replace(code) {
      clear();
      editor.startAfresh(code);
      editor.goToLine(1);
    },
  });
  const toolbar = new Toolbar(
    figure.isExercise ? "Check" : "Run",
    { run: start, stop, reset },
    types.status,
  );
  const editor = new Editor({
    code: draft.code,
    label: `Code of ${path.split("/").at(-1)}`,
    extension: typeSupport(path, (findings) => types.show(findings)),
    onRun: start,
    onChange(code) {
      draft.code = code;
      report.markStale();
    },
  });

  async function start(): Promise<void> {
    stop();
    const current = (running = new AbortController());
    const { code } = editor;
    const { isShowingSolution } = draft;
    const entry = figure.isExercise ? checksPath(figure.address) : path;
    toolbar.showRunning(true);
    report.start();
    const job = { sources: await sourcesFor(path, code, entry), entry, edited: path };
    const result = await run(job, (text) => report.print(text), current.signal);
    if (running !== current) return;

    toolbar.showRunning(false);
    const { ending } = result;
    const isPassing =
      figure.isExercise && ending.kind === "finished" && passes({ ending, output: report.output });
    report.finish(result, isPassing ? "awaitingTypes" : "failing");
    if (isPassing) {
      const standing = standingAfterTypes(await countErrors(path, code), isShowingSolution);
      if (standing === "solved") draft.solve();
      if (running !== current) return;
      report.finish(result, standing);
    }
    if (editor.code !== code) report.markStale();
  }

  function stop(): void {
    running?.abort();
  }

  function reset(): void {
    editor.code = draft.original;
    clear();
  }

  function clear(): void {
    stop();
    running = undefined;
    toolbar.showRunning(false);
    report.clear();
  }

  const parts = [editor, toolbar].map(({ element }) => element);
  parts.push(draft.notices, types.element, report.element, report.announcer);
  const element = create("div", { className: "wo-playground not-content" }, ...parts);
  const swap = swapper(figure, element);
  return {
    toggle() {
      swap();
      if (figure.isOpen) editor.focus();
      else stop();
    },
    showSolution(code) {
      if (!figure.isOpen) swap();
      draft.showSolution(code);
    },
  };
}
