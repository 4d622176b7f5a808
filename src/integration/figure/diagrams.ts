import { html, type Html } from "../../diagram/html.ts";
import { scopesPanel, timelinePanel } from "../../diagram/panel.ts";
import type { Run } from "../../diagram/stepper/run.ts";
import type { ExampleResult } from "../../execute/model.ts";
import { digest, type Assets } from "../assets.ts";
import { cachedDrawing } from "./diagram-cache.ts";

/** A site's diagrams, and the file of steps that each fetches. A file is named after its contents. */
export class Diagrams {
  readonly #assets: Assets;
  readonly #drawn: ReturnType<typeof cachedDrawing>;

  constructor(assets: Assets, root: string) {
    this.#drawn = cachedDrawing(root);
    this.#assets = assets;
  }

  of({ example, outcome }: ExampleResult): Html | undefined {
    const recording = outcome?.trace;
    if (!recording || "reason" in recording) return undefined;
    const { code, language, options } = example;
    const run: Run = {
      recording,
      code,
      title: options.name ? `${options.name}.${language}` : "the example",
      ending: outcome.ending.kind === "threw" ? "Nothing caught the error." : undefined,
    };
    const address = this.#assets.add(`_recordings/${digest(run)}.json`, () => JSON.stringify(run));

    const scopes = options.trace && this.#drawn(address, () => scopesPanel(recording, address));
    return html`${scopes}${options.timeline && timelinePanel(recording, address)}`;
  }
}
