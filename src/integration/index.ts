import { randomUUID } from "node:crypto";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { isUnifiedProcessor, unified } from "@astrojs/markdown-remark";
import type { AstroConfig, AstroIntegration } from "astro";
import type { Root } from "mdast";
import { chapterId, isChapterFile } from "../chapter/find.ts";
import type { Problem } from "../chapter/model.ts";
import { readText } from "../chapter/read.ts";
import { summary } from "../report/summary.ts";
import { formatProblem, reportProblems } from "../report/problems.ts";
import { count, showProgress } from "../report/terminal.ts";
import type { ChapterResult } from "../execute/model.ts";
import { isClone } from "../report/local-command.ts";
import { Assets } from "./assets.ts";
import { Links } from "./links.ts";
import { addPlaygroundFiles } from "./playground-files.ts";
import { Diagrams } from "./diagrams.ts";
import { html } from "../diagram/html.ts";
import { element } from "./element.ts";
import { Results } from "./results.ts";
import { embedForMdx, rewritePage } from "./rewrite.ts";
import { watchBook, wholeSaves } from "./watch.ts";

export interface Options {
  /**
   * A folder, relative to the site's root, whose files form a book: they are checked together,
   * must name their examples, show the command that runs each, and are extracted while you write.
   */
  book?: string;
  /** Lets examples use the environment, all files, the network and processes. */
  trust?: boolean;
}

const scripts = ["start.ts", "client/unfold.ts", "client/guessing.ts"];
const styles = ["figure.css", "guess.css", "../diagram/diagram.css", "../diagram/drawing.css"];

/** Type checks and runs the fences of a site's Markdown and MDX, and shows their real output. */
export default function whichOutputs({ book, trust }: Options = {}): AstroIntegration {
  let results: Results;
  let assets: Assets;
  let diagrams: Diagrams;
  let links: Links | undefined;
  let root: string;
  let mode: string;
  let content: string | undefined;

  function fail(problems: Problem[]): never {
    reportProblems(problems, root);
    throw withoutStack(`${count(problems.length, "problem")} in the content, shown above.`);
  }

  function publish(book: ChapterResult[]): void {
    const chapters = book.map(({ chapter }) => chapter);
    if (content && isClone(root)) addPlaygroundFiles(assets, content, chapters);
  }

  async function transform(tree: Root, file: string): Promise<void> {
    const result = isChapterFile(file) ? await results.of(file) : undefined;
    if (!result) return;
    if (result.problems.length === 0) {
      const chapter = content && results.isInBook(file) ? chapterId(content, file) : undefined;
      const isOurs = chapter !== undefined && isClone(root);
      if (isOurs) links?.resolve(tree, result.chapter.source);
      rewritePage(tree, { checked: result, assets, diagrams, chapter, isOurs });
    } else if (mode === "dev") {
      const text = result.problems.map((problem) => formatProblem(problem, root)).join("\n\n");
      const report = html`<pre>${stripVTControlCharacters(text)}</pre>`;
      tree.children = [element("div", { class: "wo-problems", role: "alert" }, [report])];
    } else {
      fail(result.problems);
    }
    if (/\.mdx$/i.test(file)) embedForMdx(tree);
  }

  /** Vite would read every file as UTF-8, and in dev would stop at MDX that does not parse. */
  async function loadMdx(id: string): Promise<string | undefined> {
    const file = path.normalize(id.replace(/\?.*/, ""));
    const isBroken = (await results.of(file))?.problems.length;
    return isBroken ? "" : readText(file).text;
  }

  return {
    name: "which-outputs",
    hooks: {
      "astro:config:setup"({ config, command, injectScript, updateConfig }): void {
        mode = command;
        root = path.resolve(fileURLToPath(config.root));
        content = book && path.resolve(root, book);
        results = new Results({ cwd: root, trust, onProgress: showProgress() }, content);

        const remarkFigures = () => (tree: Root, file: { path?: string }) =>
          transform(tree, path.normalize(file.path ?? ""));
        // Astro keeps rendered Markdown until its text or the configuration changes, though an
        // output also depends on imports. An option that is never the same retires those copies.
        remarkPluginsOf(config).unshift([remarkFigures, { build: randomUUID() }]);

        const load = {
          filter: { id: /^[^\0?]+\.mdx(\?astroPropagatedAssets)?$/ },
          handler: loadMdx,
        };
        updateConfig({ vite: { plugins: [{ name: "which-outputs", enforce: "pre", load }] } });
        if (content) updateConfig({ vite: { server: { watch: wholeSaves } } });
        injectScript("page-ssr", styles.map(importOf).join(""));
        injectScript("page", scripts.map(importOf).join(""));
      },
      async "astro:config:done"({ config, logger }): Promise<void> {
        assets = new Assets(config.base);
        diagrams = new Diagrams(assets);
        if (content) links = new Links(content, assets.base);
        if (!content || mode !== "build") return;
        const checked = await results.refresh();
        const problems = checked.flatMap((result) => result.problems);
        if (problems.length > 0) fail(problems);
        logger.info(summary(checked));
        publish(checked);
      },
      async "astro:server:setup"({ server, logger }): Promise<void> {
        server.middlewares.use((...exchange) => void assets.serve(...exchange).catch(exchange[2]));
        if (content && mode === "dev")
          await watchBook(server.watcher, results, { root, content, publish }, logger);
      },
      async "astro:build:done"({ dir }): Promise<void> {
        await assets.write(fileURLToPath(dir));
        const dead = links?.deadIn(fileURLToPath(dir)) ?? [];
        if (dead.length > 0) reportProblems(dead, root);
      },
    },
  };
}

function importOf(file: string): string {
  return `import ${JSON.stringify(path.join(import.meta.dirname, file))};`;
}

/** Astro's default processor runs no remark plugins, so one that nobody has set up is replaced. */
function remarkPluginsOf({ markdown }: AstroConfig): unknown[] {
  if (!isUnifiedProcessor(markdown.processor)) {
    const settings = Object.values(markdown.processor.options ?? {});
    if (settings.some((setting) => Object.keys(setting ?? {}).length > 0)) {
      throw withoutStack(
        `which-outputs needs the "unified" Markdown processor. List whichOutputs() before the other integrations, or set markdown.processor to unified() from "@astrojs/markdown-remark".`,
      );
    }
    markdown.processor = unified();
  }
  return (markdown.processor as ReturnType<typeof unified>).options.remarkPlugins;
}

/** The fault is in the site, so where we noticed it would only distract. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: "" });
}
