import { docsSchema, i18nSchema } from "@astrojs/starlight/schema";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";
import { chapterLoader } from "./loader.ts";

// Wrong values are reported by the executor, with their line.
const extend = z.object({
  order: z.number().optional().catch(undefined),
  part: z.enum(["preface", "reference"]).optional().catch(undefined),
});

export const collections = {
  docs: defineCollection({ loader: chapterLoader("content"), schema: docsSchema({ extend }) }),
  i18n: defineCollection({
    loader: () => [{ id: "en", "page.editLink": "Edit this page" }],
    schema: i18nSchema(),
  }),
};
