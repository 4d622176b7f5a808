import type { ViteUserConfig } from "astro";
import { rolldown } from "rolldown";
import { formatterPlugin } from "../sandbox/console/formatter-plugin.ts";
import { isPrebuilt, prebuilt, type Prebuilt } from "./prebuilt.ts";

type Plugin = NonNullable<ViteUserConfig["plugins"]>[number];

/**
 * A classic script's `class Map` or `var Promise` is a global, and would replace the built-in for
 * the sandbox's own code too. So that code gets these as parameters, before the script runs.
 */
const builtIns = [
  ...["Array", "Boolean", "Date", "Function", "JSON", "Map", "Math", "Number", "Object", "Promise"],
  ...["Reflect", "RegExp", "Set", "String", "Symbol", "WeakMap", "WeakSet", "TextEncoder"],
  ...["globalThis", "performance"],
].join();

/** The sandbox can fetch nothing, so its script must arrive whole, as a string. */
const scriptText: Plugin = {
  name: "script-text",
  enforce: "pre",
  load: {
    filter: { id: /\?script-text$/ },
    async handler(id) {
      await using bundle = await rolldown({
        input: id.replace(/\?.*/, ""),
        plugins: [formatterPlugin],
      });
      const { output } = await bundle.generate({ format: "iife", minify: true });
      for (const file of await bundle.watchFiles) this.addWatchFile(file);
      return `export default ${JSON.stringify(`((${builtIns}) => {${output[0].code}})(${builtIns});`)};`;
    },
  },
};

/** Importing "prebuilt:<name>" gives that file's address. */
const prebuiltFiles: Plugin = {
  name: "prebuilt-files",
  resolveId: { filter: { id: /^prebuilt:/ }, handler: (id) => `\0${id}.address` },
  load: {
    filter: { id: /^\0prebuilt:/ },
    async handler(id) {
      const name = id.slice("\0prebuilt:".length, -".address".length) as Prebuilt;
      if (this.environment?.mode === "dev") return `export default "/_prebuilt/${name}";`;
      const file = this.emitFile({ type: "asset", name, source: await prebuilt(name) });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
  },
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      const [, name = ""] = /\/_prebuilt\/([\w.]+)/.exec(request.url ?? "") ?? [];
      if (!isPrebuilt(name)) return next();
      response.setHeader(
        "Content-Type",
        name.endsWith(".js") ? "text/javascript" : "application/json",
      );
      prebuilt(name).then((text) => response.end(text), next);
    });
  },
};

/** What every page loads, and its imports, as one file. Split up, they compress far less well. */
const everyPage = { name: "boot", test: /playground[\\/]boot\.ts$|integration[\\/]client[\\/]/ };

/** Each worker's source is a worker.ts, so its folder tells the built files apart. */
function workerFileName({ facadeModuleId }: { facadeModuleId?: string | null }): string {
  return `_astro/${facadeModuleId?.split(/[\\/]/).at(-2)}-worker-[hash].js`;
}

/** What the playground needs of the site's bundler. */
export const playgroundBundling: ViteUserConfig = {
  worker: {
    format: "es",
    plugins: () => [prebuiltFiles],
    rolldownOptions: { output: { entryFileNames: workerFileName } },
  },
  // The dev server does not look inside workers, and would reload the page on finding these.
  optimizeDeps: {
    include: [
      "@sveltejs/acorn-typescript",
      "acorn",
      "acorn-walk",
      "magic-string",
      "lz-string",
      "@jridgewell/sourcemap-codec",
    ],
  },
  // The editor is loaded only on demand.
  build: { chunkSizeWarningLimit: 1024 },
  environments: {
    client: { build: { rolldownOptions: { output: { codeSplitting: { groups: [everyPage] } } } } },
  },
  plugins: [scriptText, prebuiltFiles],
};
