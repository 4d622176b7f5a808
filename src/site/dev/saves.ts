import type { ViteUserConfig } from "astro";

const mdx = /\.mdx$/;

/** The dev server's part in showing a saved chapter quickly. The browser's part is patch.ts. */
export const quickSaves: NonNullable<ViteUserConfig["plugins"]>[number] = {
  name: "quick-saves",
  apply: "serve",
  // Vite would map the compiled page to itself, which is slow and tells an author nothing.
  transform: { filter: { id: mdx }, handler: (code) => ({ code, map: { mappings: "" } }) },
  hotUpdate({ file }) {
    if (this.environment.name !== "client") return;
    this.environment.hot.send("wo:saved", { isPage: mdx.test(file) });
  },
};
