import { unified } from "@astrojs/markdown-remark";
import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import whichOutputs from "which-outputs/astro";
import { playgroundBundling } from "./src/runner/bundling/vite.ts";
import { rehypeProse } from "./src/site/prose.ts";
import { afterBuild } from "./src/site/after-build.ts";
import { highlighting } from "./src/site/highlighting/options.ts";
import { siteSettings } from "./src/site/settings.ts";

const { site, base, repository } = siteSettings(process.env);

export default defineConfig({
  site,
  base,
  srcDir: "src/site",
  publicDir: "src/site/public",
  markdown: {
    processor: unified({ rehypePlugins: [rehypeProse] }),
  },
  prefetch: false,
  devToolbar: { enabled: false },
  vite: playgroundBundling,
  integrations: [
    whichOutputs({ book: "content" }),
    // Starlight adds a sitemap unless it finds one, and a sitemap warns when there is no address.
    !site && { name: "@astrojs/sitemap", hooks: {} },
    starlight({
      title: "Which Outputs",
      description: "A book on closures, objects, generators and coroutines in TypeScript.",
      markdown: { processedDirs: ["content"] },
      sidebar: [],
      pagefind: false,
      disable404Route: true,
      routeMiddleware: "./src/site/navigation.ts",
      tableOfContents: { maxHeadingLevel: 2 },
      editLink: { baseUrl: repository && `${repository}/edit/main/` },
      expressiveCode: highlighting,
      customCss: [
        "fonts",
        "theme",
        "chrome",
        "prose",
        "listing",
        "editing",
        "progress",
        "review",
        "offline",
      ].map((name) => `./src/site/styles/${name}.css`),
      components: {
        Footer: "./src/site/components/Footer.astro",
        Head: "./src/site/components/Head.astro",
        PageTitle: "./src/site/components/PageTitle.astro",
        Search: "./src/site/components/Search.astro",
      },
    }),
    afterBuild(),
  ],
});
