import { randomUUID } from "node:crypto";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { glob, type Loader, type LoaderContext } from "astro/loaders";
import type { ContentEntryType } from "astro";
import { readText } from "../chapter/read.ts";

type Context = LoaderContext & { entryTypes: Map<string, ContentEntryType> };

/** Astro's glob loader, reading files as the executor does and naming them as the command does. */
export function chapterLoader(base: string): Loader {
  const files = glob({
    base,
    retainBody: false,
    pattern: "**/*.{md,mdx}",
    generateId: ({ entry }) => entry.replace(/\.mdx?$/, ""),
  });
  return {
    name: "chapters",
    load(context) {
      const types = [...(context as Context).entryTypes];
      const entryTypes = new Map(types.map(([extension, type]) => [extension, decoding(type)]));
      // A page can change while its own text does not, so no digest may match an earlier one.
      const generateDigest = (): string => randomUUID();
      const store = sparing(context.store);
      return files.load({ ...context, entryTypes, generateDigest, store } as Context);
    },
  };
}

/**
 * Each write to the store reloads the browser, which an edit to MDX has done already. The store
 * holds only the front matter of such a page, so it is spared unless that has changed.
 */
function sparing(store: Context["store"]): Context["store"] {
  return {
    ...store,
    set: (entry) =>
      store.set(entry.deferredRender ? { ...entry, digest: JSON.stringify(entry.data) } : entry),
  };
}

function decoding(type: ContentEntryType): ContentEntryType {
  return {
    ...type,
    async getEntryInfo({ fileUrl }) {
      const file = fileURLToPath(fileUrl);
      // A build has stopped at bad front matter before now; the dev server must stay up to show it.
      const info = await Promise.try(() =>
        type.getEntryInfo({ fileUrl, contents: readText(file).text }),
      ).catch(() => type.getEntryInfo({ fileUrl, contents: "" }));
      const { title } = info.data;
      info.data.title = typeof title === "string" ? title : path.parse(file).name;
      return info;
    },
  };
}
