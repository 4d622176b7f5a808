import type { Html } from "../diagram/html.ts";
import { film, panel } from "../diagram/panel.ts";
import { picturesOf } from "../diagram/pictures.ts";
import type { ExampleResult } from "../execute/model.ts";
import type { Recording } from "../trace/model.ts";
import { digest, type Assets } from "./assets.ts";

/** A site's diagrams, and the file of steps that each fetches. A file is named after its contents. */
export class Diagrams {
  readonly #assets: Assets;
  readonly #drawn = new Map<string, Html>();

  constructor(assets: Assets) {
    this.#assets = assets;
  }

  of({ example, outcome }: ExampleResult): Html | undefined {
    const recording = outcome?.trace;
    if (!recording || "reason" in recording) return undefined;
    // The dev server renders a whole chapter again on each save, and layout is slow.
    const key = digest([recording, example.code]);
    return this.#drawn.getOrInsertComputed(key, () => this.#draw(recording, example.code));
  }

  #draw(recording: Recording, code: string): Html {
    const { still, moving } = picturesOf(recording);
    const json = JSON.stringify(film(recording, moving, code));
    return panel(
      recording,
      still,
      this.#assets.add(`_recordings/${digest(json)}.json`, () => json),
    );
  }
}
