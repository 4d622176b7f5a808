import { blockOf } from "../../runner/sources/block.ts";
import type { Figure } from "./figure.ts";
import { jobFor } from "../../runner/sources/imports.ts";
import { Notice } from "../notice.ts";
import { runBelow, scrollToLine } from "./run-listing.ts";
import { checksPath } from "../../runner/sources/paths.ts";
import { stepperOptionsOf, step } from "../step/stepping.ts";

/** Steps through the listing that has `button`: the figure's own, or an answer to its exercise. */
export async function stepListing(
  figure: Pick<Figure, "address" | "isExercise">,
  button: HTMLElement,
): Promise<void> {
  const shown = button.closest("figure") as HTMLElement;
  // It is wanted in a moment, so it downloads beside the chapter. `step` reports a failure.
  import("../step/step-through.ts").catch(() => {});
  const { path, code } = await blockOf(figure.address);
  const entry = figure.isExercise ? checksPath(figure.address) : path;
  const job = await jobFor(path, button.parentElement?.dataset.code ?? code, entry);

  const notice = new Notice();
  shown.querySelector(":scope > .wo-bar + [role=status]")?.remove();
  shown.querySelector(".wo-bar")?.after(notice.element);
  const turn = { signal: new AbortController().signal, isCurrent: () => true };
  await step(job, stepperOptionsOf(shown), turn, {
    notice,
    goToLine: (line) => scrollToLine(shown, line),
    waiting: "Recording the run…",
    runInstead: () => runBelow(shown, job),
  });
}
