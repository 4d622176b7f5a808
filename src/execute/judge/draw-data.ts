// What the `draw` option reads in an example's output. The data is printed, so nothing is hidden.
import type { Options } from "../../chapter/model.ts";

export interface Tree {
  caption: string;
  /** Level by level: the children of item i are items 2i + 1 and 2i + 2. */
  items: string[];
}

export interface Job {
  name: string;
  arrives: number;
  run?: { starts: number; ends: number };
}

const maxItems = 15;
const time = String.raw`(\d+(?:\.\d+)?)`;
const jobLine = new RegExp(
  `^(.+?): +arrives ${time}, +(?:starts ${time}, +ends ${time}|never starts)$`,
  "gm",
);

export function treesIn(output: string): Tree[] {
  return [...output.matchAll(/^(.+?): +\[\s*([^\s\]][^]*?)\s*\]$/gm)].map(
    ([, caption = "", list = ""]) => ({
      caption,
      items: list.split(/,\s*/),
    }),
  );
}

export function jobsIn(output: string): Job[] {
  return [...output.matchAll(jobLine)].map(([, name = "", arrives, starts, ends]) => ({
    name,
    arrives: Number(arrives),
    run: starts === undefined ? undefined : { starts: Number(starts), ends: Number(ends) },
  }));
}

export function validateDrawing(draw: Options["draw"], output: string): string | undefined {
  if (draw === "tree") {
    const trees = treesIn(output);
    if (trees.length === 0) {
      return `draw=tree found nothing to draw. Print each tree on one line, as in "heap: [1, 3, 2]".`;
    }
    const large = trees.find(({ items }) => items.length > maxItems);
    return (
      large && `The tree "${large.caption}" is too large to draw. Print at most ${maxItems} items.`
    );
  }
  if (draw === "schedule") {
    const jobs = jobsIn(output);
    if (jobs.length === 0) {
      return `draw=schedule found nothing to draw. Print lines such as "bake: arrives 1, starts 2, ends 6" and "wash: arrives 3, never starts".`;
    }
    const odd = jobs.find(
      ({ arrives, run }) => run && (run.starts < arrives || run.ends < run.starts),
    );
    return odd && `"${odd.name}" cannot be drawn: it must arrive, start and end in that order.`;
  }
  return undefined;
}
