import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import {
  chapter,
  exerciseBody,
  fence,
  filesIn,
  project,
  repository,
  servedAt,
  start,
} from "../../support/project.ts";

const importing = (name) =>
  chapter(name, fence("trace", `import { word } from "../${name}.ts";\nconsole.log(word);`));
const integration = pathToFileURL(path.join(repository, "bin/astro.js"));
const exporting = (word) => `export const word: string = "${word}";`;

/** Somebody else's site, with Astro's own loader and one that remembers what it has fetched. */
function hostSite(more = {}) {
  const files = {
    "astro.config.mjs": `import mdx from "@astrojs/mdx";
      import { unified } from "@astrojs/markdown-remark";
      import whichOutputs from "${integration}";
      const log = () => (tree, file) => void console.log("rendering " + file.basename);
      export default {
        cacheDir: ".astro/cache",
        markdown: { syntaxHighlight: false, processor: unified({ remarkPlugins: [log] }) },
        integrations: [whichOutputs(), mdx()],
      };`,
    "src/content.config.ts": `import { defineCollection } from "astro:content";
      import { glob } from "astro/loaders";
      async function load({ meta }) {
        if (!meta.has("fetched")) console.log("rendering remote");
        meta.set("fetched", "yes");
      }
      export const collections = {
        notes: defineCollection({ loader: glob({ base: "src/notes", pattern: "*.md" }) }),
        remote: defineCollection({ loader: { name: "remote", load } }),
      };`,
    "src/pages/[id].astro": `---
import { getCollection, render } from "astro:content";
export const getStaticPaths = async () =>
  (await getCollection("notes")).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { Content } = await render(Astro.props.entry);
---
<Content />`,
    "src/notes/a.md": importing("a"),
    "src/notes/b.md": importing("b"),
    "src/a.ts": exporting("first a"),
    "src/b.ts": exporting("first b"),
    ...more,
  };
  const site = project(files, onTestFinished, path.join(repository, ".astro", "test-sites"));
  const bin = path.join(repository, "node_modules/astro/bin/astro.mjs");
  return {
    ...site,
    astro: (...args) => start(process.execPath, [bin, ...args], { cwd: site.root }),
  };
}

test("a build renders again only the stored pages whose results have changed", async () => {
  const site = hostSite();
  async function rendered() {
    const { status, stdout, stderr } = await site.astro("build").done;
    expect(status, stderr).toBe(0);
    return (stdout.match(/(?<=rendering )\S+/g) ?? []).sort();
  }
  expect(await rendered()).toEqual(["a.md", "b.md", "remote"]);

  site.write("src/a.ts", exporting("second a"));
  expect(await rendered()).toEqual(["a.md"]);
  const built = filesIn(site.at("dist"));
  expect(built["a/index.html"]).toContain("<samp>second a");
  const [recording] = /_recordings\/\w+\.json/.exec(built["b/index.html"]);
  expect(built[recording], "a page from the store still gets its steps").toContain("first b");

  site.write("src/b.ts", "export const word: string = 1;\nthrow 1;");
  const stderr = expect.stringContaining("src/notes/b.md:");
  expect(await site.astro("build").done).toMatchObject({ status: 1, stderr });
});

test("outside a book, the dev server follows an exercise's file", async () => {
  const site = hostSite({
    // This site leaves Astro's default Markdown processor in place.
    "astro.config.mjs": `import mdx from "@astrojs/mdx";
      import whichOutputs from "${integration}";
      export default { integrations: [whichOutputs(), mdx()] };`,
    "src/pages/lesson.mdx": '<Exercise name="two" title="Two" level="warm-up" />\n',
    "src/pages/lesson/two.exercise.mdx": exerciseBody("First task."),
  });
  const server = site.astro("dev", "--port", "0", "--host", "127.0.0.1");
  onTestFinished(async () => void (server.child.kill(), await server.done));
  const polling = { timeout: 30_000, interval: 200 };
  await expect.poll(() => servedAt(server), polling).toBeTruthy();
  const page = async () => (await fetch(`${servedAt(server)}/lesson`)).text();

  await expect.poll(page, polling).toContain("First task.");
  expect(await page()).toContain("wo-exercise");
  expect(await (await fetch(`${servedAt(server)}/a`)).text()).toContain("<samp>first a");
  site.write("src/pages/lesson/two.exercise.mdx", exerciseBody("Second task."));
  await expect.poll(page, polling).toContain("Second task.");
});
