import { stripVTControlCharacters } from "node:util";
import type { Root } from "mdast";
import { chapterId } from "../../chapter/find.ts";
import type { Chapter, Problem } from "../../chapter/model.ts";
import { withExercises } from "../../chapter/exercise-files.ts";
import { html } from "../../diagram/html.ts";
import type { ChapterResult } from "../../execute/model.ts";
import { applyChanges, findChanges } from "../../report/examples/folder.ts";
import { isClone } from "../../report/local-command.ts";
import { formatProblem, reportProblems } from "../../report/problems.ts";
import { summary } from "../../report/summary.ts";
import { count, showProgress } from "../../report/terminal.ts";
import { Assets, type Asset } from "../assets.ts";
import { Diagrams } from "../figure/diagrams.ts";
import { element } from "../figure/element.ts";
import type { Page } from "../figure/page.ts";
import { Links } from "./links.ts";
import { addPlaygroundFiles, addSources } from "./playground-files.ts";
import { Results } from "./results.ts";
import { embedForMdx, rewritePage } from "../figure/rewrite-page.ts";
import { withoutStack } from "./without-stack.ts";

export interface Site {
  root: string;
  base: string;
  /** The book's folder, if the site has one. */
  content?: string;
  trust?: boolean;
  isDev: boolean;
}

/** All that the integration does with a site's pages. It may be asked from another process. */
export class Pages {
  readonly #site: Site;
  readonly #results: Results;
  readonly #assets: Assets;
  readonly #diagrams: Diagrams;
  readonly #links: Links | undefined;
  #previous: ChapterResult[] = [];
  /** The chapters that have an order, in that order. */
  #numbered: Chapter[] = [];

  constructor(site: Site) {
    const { root, base, content, trust } = site;
    this.#site = site;
    this.#results = new Results({ cwd: root, trust, onProgress: showProgress() }, content);
    this.#assets = new Assets(base);
    this.#diagrams = new Diagrams(this.#assets, root);
    this.#links = content ? new Links(content, this.#assets.base) : undefined;
  }

  /** The page with figures in place of its fences. */
  async rewrite(tree: Root, file: string): Promise<Root> {
    const { root, content, isDev } = this.#site;
    const result = await this.#results.of(file);
    if (!result) return tree;
    if (result.problems.length === 0) {
      const chapter =
        content && this.#results.isInBook(file) ? chapterId(content, file) : undefined;
      const isOurs = chapter !== undefined && isClone(root);
      if (isOurs) {
        this.#links?.resolve(tree, result.chapter);
        addSources(this.#assets, chapter, result.chapter);
      }
      rewritePage(tree, {
        checked: result,
        assets: this.#assets,
        diagrams: this.#diagrams,
        chapter,
        next: this.#chapterAfter(file),
        isOurs,
      });
    } else if (isDev) {
      const text = result.problems.map((problem) => formatProblem(problem, root)).join("\n\n");
      const report = html`<pre>${stripVTControlCharacters(text)}</pre>`;
      tree.children = [element("div", { class: "wo-problems", role: "alert" }, [report])];
    } else {
      this.#fail(result.problems);
    }
    if (/\.mdx$/i.test(file)) embedForMdx(tree);
    return tree;
  }

  /**
   * A page's text, with its exercises' files in place. Vite would read every file as UTF-8, and in
   * dev would stop at MDX that does not parse.
   */
  async readMdx(file: string): Promise<string> {
    const result = await this.#results.of(file);
    return result?.problems.length === 0 ? withExercises(result.chapter) : "";
  }

  /** Gets a page's results ready before they are asked for. */
  async checkPage(file: string): Promise<void> {
    await this.#results.of(file);
  }

  /** Fails at any problem in the book, and otherwise gives its summary. */
  async checkBook(): Promise<string> {
    const book = await this.#refresh();
    const problems = book.flatMap((result) => result.problems);
    if (problems.length > 0) this.#fail(problems);
    return summary(book);
  }

  /** Keeps examples/ current. `affected` are the unedited files whose pages have changed. */
  async updateBook(content: string): Promise<{ summary: string; affected: string[] }> {
    const book = await this.#refresh();
    const problems = book.flatMap((result) => result.problems);
    const { root } = this.#site;
    reportProblems(problems, root);
    if (problems.length === 0) applyChanges(findChanges(content, book));

    const affected = book.filter((now) =>
      this.#previous.some((was) => was.chapter === now.chapter && shown(was) !== shown(now)),
    );
    this.#previous = book;
    return { summary: summary(book), affected: affected.map(({ chapter }) => chapter.source.file) };
  }

  assetAt(url: string): Promise<Asset | undefined> {
    return this.#assets.at(url);
  }

  /** Completes the built site in `folder`. */
  async finish(folder: string): Promise<void> {
    await this.#assets.write(folder);
    const dead = this.#links?.deadIn(folder) ?? [];
    if (dead.length > 0) this.#fail(dead);
  }

  async #refresh(): Promise<ChapterResult[]> {
    const { root, content } = this.#site;
    const book = await this.#results.refresh();
    if (content && isClone(root)) addPlaygroundFiles(this.#assets, content, book);
    this.#numbered = book
      .map(({ chapter }) => chapter)
      .filter(({ order }) => Number.isFinite(order))
      .sort((a, b) => a.order - b.order);
    return book;
  }

  #chapterAfter(file: string): Page["next"] {
    const index = this.#numbered.findIndex(({ source }) => source.file === file);
    const next = index < 0 ? undefined : this.#numbered[index + 1];
    return next && { id: chapterId(this.#site.content ?? "", next.source.file), title: next.title };
  }

  #fail(problems: Problem[]): never {
    reportProblems(problems, this.#site.root);
    throw withoutStack(`${count(problems.length, "problem")} in the content, shown above.`);
  }
}

function shown({ examples, problems }: ChapterResult): string {
  return JSON.stringify([
    examples.map((each) => each.outcome),
    problems.map((each) => each.message),
  ]);
}
