import { stripVTControlCharacters } from "node:util";
import type { Root } from "mdast";
import { chapterId } from "../chapter/find.ts";
import type { Problem } from "../chapter/model.ts";
import { readText } from "../chapter/read.ts";
import { html } from "../diagram/html.ts";
import type { ChapterResult } from "../execute/model.ts";
import { applyChanges, findChanges } from "../report/examples-folder.ts";
import { formatProblem, reportProblems } from "../report/problems.ts";
import { summary } from "../report/summary.ts";
import { count, showProgress } from "../report/terminal.ts";
import { Diagrams } from "./diagrams.ts";
import { element } from "./element.ts";
import { Results } from "./results.ts";
import { embedForMdx, rewritePage } from "./rewrite.ts";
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
  readonly #diagrams: Diagrams;
  #previous: ChapterResult[] = [];

  constructor(site: Site) {
    const { root, base, content, trust } = site;
    this.#site = site;
    this.#results = new Results({ cwd: root, trust, onProgress: showProgress() }, content);
    this.#diagrams = new Diagrams(base);
  }

  /** The page with figures in place of its fences. */
  async rewrite(tree: Root, file: string): Promise<Root> {
    const { root, content, isDev } = this.#site;
    const result = await this.#results.of(file);
    if (!result) return tree;
    if (result.problems.length === 0) {
      const id = content && this.#results.isInBook(file) ? chapterId(content, file) : undefined;
      rewritePage(tree, result, this.#diagrams, id);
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

  /** Vite would read every file as UTF-8, and in dev would stop at MDX that does not parse. */
  async readMdx(file: string): Promise<string> {
    const isBroken = (await this.#results.of(file))?.problems.length;
    return isBroken ? "" : readText(file).text;
  }

  /** Fails at any problem in the book, and otherwise gives its summary. */
  async checkBook(): Promise<string> {
    const book = await this.#results.refresh();
    const problems = book.flatMap((result) => result.problems);
    if (problems.length > 0) this.#fail(problems);
    return summary(book);
  }

  /** Keeps examples/ current. `affected` are the unedited files whose pages have changed. */
  async updateBook(content: string): Promise<{ summary: string; affected: string[] }> {
    const book = await this.#results.refresh();
    const problems = book.flatMap((result) => result.problems);
    reportProblems(problems, this.#site.root);
    if (problems.length === 0) applyChanges(findChanges(content, book));

    const affected = book.filter((now) =>
      this.#previous.some((was) => was.chapter === now.chapter && shown(was) !== shown(now)),
    );
    this.#previous = book;
    return { summary: summary(book), affected: affected.map(({ chapter }) => chapter.source.file) };
  }

  async recordingAt(url: string): Promise<string | undefined> {
    return this.#diagrams.at(url);
  }

  async writeRecordings(folder: string): Promise<void> {
    this.#diagrams.write(folder);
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
