import { hash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import type { ExampleResult } from "../execute/model.ts";
import type { Recording } from "../trace/model.ts";
import type { Html } from "../diagram/html.ts";
import { film, panel } from "../diagram/panel.ts";
import { picturesOf } from "../diagram/pictures.ts";

const folder = "_recordings";

/** A site's diagrams, and the file of steps that each fetches. A file is named after its contents. */
export class Diagrams {
  readonly #base: string;
  readonly #files = new Map<string, string>();
  readonly #drawn = new Map<string, Html>();

  constructor(base: string) {
    this.#base = base.replace(/\/?$/, "/");
  }

  of({ example, outcome }: ExampleResult): Html | undefined {
    const recording = outcome?.trace;
    if (!recording || "reason" in recording) return undefined;
    // The dev server renders a whole chapter again on each save, and layout is slow.
    const key = hash("sha256", JSON.stringify([recording, example.code]));
    return this.#drawn.getOrInsertComputed(key, () => this.#draw(recording, example.code));
  }

  #draw(recording: Recording, code: string): Html {
    const { still, moving } = picturesOf(recording);
    const json = JSON.stringify(film(recording, moving, code));
    const name = `${hash("sha256", json).slice(0, 16)}.json`;
    this.#files.set(name, json);
    return panel(recording, still, `${this.#base}${folder}/${name}`);
  }

  serve(request: IncomingMessage, response: ServerResponse, next: () => void): void {
    const json = this.#files.get(request.url?.split(`/${folder}/`).at(-1) ?? "");
    if (json) response.setHeader("Content-Type", "application/json").end(json);
    else next();
  }

  write(site: string): void {
    for (const [name, json] of this.#files) {
      mkdirSync(path.join(site, folder), { recursive: true });
      writeFileSync(path.join(site, folder, name), json);
    }
  }
}
