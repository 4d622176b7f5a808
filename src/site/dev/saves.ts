import type { ViteUserConfig } from "astro";
import type { EnvironmentModuleGraph } from "vite";

const mdx = /\.mdx$/;

/** The dev server's part in showing a saved chapter quickly. The browser's part is patch.ts. */
export const quickSaves: NonNullable<ViteUserConfig["plugins"]>[number] = {
  name: "quick-saves",
  apply: "serve",
  transform: {
    filter: { id: mdx },
    handler(code, id) {
      if (this.environment.mode === "dev") spareTheRest(this.environment.moduleGraph, id);
      // Vite would map the compiled page to itself, which is slow and tells an author nothing.
      return { code, map: { mappings: "" } };
    },
  },
  hotUpdate({ file }) {
    if (this.environment.name !== "client") return;
    this.environment.hot.send("wo:saved", { isPage: mdx.test(file) });
  },
};

/**
 * Astro's list of pages imports each afresh for every request. Left to itself, Vite would reload
 * that list after a save, and with it Starlight. If the content store were written meanwhile,
 * Starlight would go on serving the old one.
 */
function spareTheRest(graph: EnvironmentModuleGraph, file: string): void {
  for (const page of graph.getModulesByFile(file) ?? []) {
    for (const importer of page.importers) {
      if (importer.id?.includes("content-module")) importer.acceptedHmrDeps.add(page);
    }
  }
}
