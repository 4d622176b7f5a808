import type { Example } from "../../chapter/model.ts";
import type { Diagnostic, Outcome } from "../../execute/model.ts";
import { shownText } from "../../execute/shown-text.ts";
import { describeDiagnostic } from "../../execute/judge/verdict.ts";
import { html, type Html } from "../../diagram/html.ts";
import { drawSchedule } from "../../diagram/data/schedule.ts";
import { drawTrees } from "../../diagram/data/tree.ts";
import { jobsIn, treesIn } from "../../execute/judge/draw-data.ts";

const maxUnfoldedLines = 24;

/** What the compiler said, what was printed and what was thrown; each only if there is any. */
export function panels(example: Example, { diagnostics, output, ending }: Outcome): Html[] {
  const parts: Html[] = [];
  if (diagnostics.length > 0) {
    const label = diagnostics.length === 1 ? "compiler error" : "compiler errors";
    const reports = diagnostics.map((each) => diagnostic(example, each));
    parts.push(panel("diagnostics", label, html`${reports}`));
  }
  if (output !== "") {
    const label = diagnostics.length > 0 ? "run anyway, which outputs" : "which outputs";
    const note = example.options.varies && html` <em>(varies from run to run)</em>`;
    parts.push(panel("output", html`${label}${note}`, printed(output)));
  }
  if (example.options.draw === "tree") parts.push(drawTrees(treesIn(output)));
  if (example.options.draw === "schedule") parts.push(drawSchedule(jobsIn(output)));
  if (ending.kind === "threw") {
    const label = output === "" ? "which throws" : "and then throws";
    parts.push(panel("thrown", label, html`<pre><samp>${ending.text}</samp></pre>`));
  }
  return parts;
}

export function panel(kind: string, label: Html | string, body: Html): Html {
  return html`<div class="wo-panel wo-${kind}"><p class="wo-label" data-pagefind-ignore>${label}</p>${body}</div>`;
}

function printed(output: string): Html {
  const lines = shownText(output).replace(/\n$/, "").split("\n").length;
  // Wrapping would wreck console.table's drawing, so that scrolls instead.
  const scrolls = output.includes("┌") && html` class="wo-wide" tabindex="0"`;
  // The text stays in one piece, and the styles clip it while the toggle is closed.
  const toggle =
    lines > maxUnfoldedLines &&
    html`<details class="wo-fold" data-pagefind-ignore><summary>All ${lines} lines</summary></details>`;
  return html`<pre${scrolls}><samp>${output}</samp></pre>${toggle}`;
}

function diagnostic(example: Example, reported: Diagnostic): Html {
  const { line, start, end } = spanOf(example, reported);
  const text = example.code.split("\n")[line - 1] ?? "";
  const [before, culprit, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  return html`<p class="wo-location" data-pagefind-ignore>line ${line}: <code>${before.trimStart()}<span class="wo-squiggle">${culprit}</span>${after}</code></p><pre><samp>${describeDiagnostic(reported)}</samp></pre>`;
}

/** The part of a diagnostic's first line that it covers. Columns count from 0 here. */
export function spanOf(
  { code }: Example,
  { line, column, end }: Diagnostic,
): { line: number; start: number; end: number } {
  const { length } = code.split("\n")[line - 1] ?? "";
  return { line, start: column - 1, end: end.line === line ? end.column - 1 : length };
}
