import { blockOf } from "./block.ts";
import { create } from "./dom.ts";
import type { Figure } from "./figure.ts";
import { sourcesFor } from "./imports.ts";
import { RunReport } from "./run-report.ts";
import { run } from "./run.ts";
import "./styles.ts";

/** Runs the code as the listing shows it, with no editor, and reports under the listing. */
export async function runListing(figure: Figure): Promise<void> {
  const { path, code } = await blockOf(figure.address);
  const listing = figure.element.querySelector(":scope > .expressive-code");
  const report = new RunReport(false, (line) => {
    listing?.querySelectorAll(".ec-line")[line - 1]?.scrollIntoView({ block: "center" });
  });
  figure.element.querySelector(".wo-ran")?.remove();
  listing?.after(
    create("div", { className: "wo-ran not-content" }, report.element, report.announcer),
  );

  report.start();
  const job = { sources: await sourcesFor(path, code), entry: path, edited: path };
  report.finish(
    await run(job, (text) => report.print(text), new AbortController().signal),
    "failing",
  );
}
