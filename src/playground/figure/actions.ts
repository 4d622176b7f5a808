// What the buttons in a figure's bar do. Each loads only the code that it needs.
import type { Links, Moment, Run } from "../../diagram/stepper/run.ts";
import { compiler } from "../../runner/compile/client.ts";
import { chapterSources } from "../../runner/sources/chapters.ts";
import { chapterOf } from "../../runner/sources/paths.ts";
import type { Playground } from "./editor.ts";
import type { Figure } from "./figure.ts";

const editors = new Map<Figure, Playground>();

/** With no button, it shows the editor and leaves the focus where it is. */
export async function act(figure: Figure, button?: HTMLElement): Promise<void> {
  // The compiler and the chapter's code download beside whatever is imported below.
  compiler.start();
  void chapterSources(chapterOf(figure.address));
  if (button?.matches(".wo-run-now")) return (await import("./run-listing.ts")).runListing(figure);
  if (button?.matches(".wo-step")) {
    return (await import("./step-listing.ts")).stepListing(figure, button);
  }
  const editor = await editorOf(figure);
  if (!button) editor.open();
  else if (button === figure.button) editor.toggle();
  else editor.showSolution(button.parentElement?.dataset.code ?? "");
}

async function editorOf(figure: Figure): Promise<Playground> {
  figure.label("Loading…");
  try {
    const { createPlayground } = await import("./editor.ts");
    const editor = editors.get(figure) ?? (await createPlayground(figure));
    editors.set(figure, editor);
    return editor;
  } finally {
    figure.label();
  }
}

/** The links that share a step of the figure's built diagram. */
export async function linksTo({ address }: Figure, { code }: Run, moment: Moment): Promise<Links> {
  return (await import("../step/links.ts")).linksTo(`${address}.ts`, code, moment);
}
