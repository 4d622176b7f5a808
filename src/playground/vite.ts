import { rolldown } from "rolldown";
import type { ViteUserConfig } from "astro";

const suffix = "?script-text";
/** Bundling the compiler takes a few seconds, which is no cause for a warning. */
const rolldownOptions = { checks: { bundlerTimings: false } };

/** What the playground needs of the site's bundler. */
export const playgroundBundling: ViteUserConfig = {
  worker: { format: "es", rolldownOptions },
  // The dev server does not look inside workers, and would reload the page on finding these.
  optimizeDeps: {
    include: ["typescript", "sucrase", "acorn", "acorn-walk", "@jridgewell/sourcemap-codec"],
  },
  // The compiler is several megabytes, and is loaded only on demand.
  build: { chunkSizeWarningLimit: 4096, rolldownOptions },
  plugins: [
    {
      // The sandbox can fetch nothing, so its script must arrive whole, as a string.
      name: "script-text",
      enforce: "pre",
      async load(id) {
        if (!id.endsWith(suffix)) return undefined;
        await using bundle = await rolldown({ input: id.slice(0, -suffix.length) });
        const { output } = await bundle.generate({ format: "iife", minify: true });
        for (const file of await bundle.watchFiles) this.addWatchFile(file);
        return `export default ${JSON.stringify(output[0].code)};`;
      },
    },
  ],
};
