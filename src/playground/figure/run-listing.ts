import { blockOf } from "../../runner/sources/block.ts";
import { create } from "../../browser/dom.ts";
import type { Figure } from "./figure.ts";
import { jobFor } from "../../runner/sources/imports.ts";
import { RunReport } from "../report/run-report.ts";
import { run, type Job } from "../../runner/run.ts";
import "../styles.ts";

/** Runs the code as the listing shows it, with no editor. */
export async function runListing(figure: Figure): Promise<void> {
  const { path, code } = await blockOf(figure.address);
  await runBelow(figure.element, await jobFor(path, code));
}

/** Runs a job. Its report takes the place of the book's output, which the styles then hide. */
export async function runBelow(figure: Element, job: Job): Promise<void> {
  const report = new RunReport(false, (line) => scrollToLine(figure, line));
  figure.querySelector(".wo-ran")?.remove();
  const ran = create("div", { className: "wo-ran not-content" }, report.element, report.announcer);
  const built = figure.querySelector(".wo-results > :is(.wo-output, .wo-thrown, .wo-silent)");
  (built ?? listingOf(figure))?.after(ran);
  figure.querySelector(".wo-prediction")?.setAttribute("open", "");
  report.start();
  report.finish(
    await run(job, (text) => report.print(text), new AbortController().signal),
    "failing",
  );
}

export function scrollToLine(figure: Element, line: number): void {
  listingOf(figure)?.querySelectorAll(".ec-line")[line - 1]?.scrollIntoView({ block: "center" });
}

function listingOf(figure: Element): Element | null {
  return figure.querySelector(":scope > :is(.expressive-code, pre)");
}
