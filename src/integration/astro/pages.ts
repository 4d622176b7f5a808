import { stripVTControlCharacters } from "node:util";
import type { Root } from "mdast";
import { chapterId } from "../../chapter/find.ts";
import type { Chapter, Problem } from "../../chapter/model.ts";
import { withExercises } from "../../chapter/tags/exercise-files.ts";
import { html } from "../../diagram/html.ts";
import type { ChapterResult } from "../../execute/model.ts";
import { applyChanges, findChanges } from "../../report/examples/folder.ts";
import { isClone } from "../../report/local-command.ts";
import { formatProblem, reportProblems } from "../../report/problems.ts";
import { summary } from "../../report/summary.ts";
import { count, showProgress } from "../../report/terminal.ts";
import { Assets, digest, type Asset } from "../assets.ts";
import { Diagrams } from "../figure/diagrams.ts";
import { element } from "../figure/element.ts";
import type { Page } from "../figure/page.ts";
import { Links } from "./links.ts";
import { addPlaygroundFiles, addSources } from "./playground-files.ts";
import { Results } from "./results.ts";
import { embedForMdx, rewritePage } from "../figure/rewrite-page.ts";
import { SiteError } from "./site-error.ts";

export interface Site {
  root: string;
  base: string;
  /** The book's folder, if the site has one. */
  content?: string;
  trust?: boolean;
  isDev: boolean;
}

/** Checks a site's pages and gives them their figures. It may run in a child: see pages-client.ts. */
export class Pages {
  readonly #site: Site;
  readonly #results: Results;
  readonly #assets: Assets;
  readonly #diagrams: Diagrams;
  readonly #links: Links | undefined;
  /** A digest of what each page showed after the last `updateBook`. */
  #previous = new Map<Chapter, string>();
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

  /** The page with figures in place of its fences and, for an .md page, their digest. */
  async rewrite(tree: Root, file: string): Promise<{ tree: Root; digest?: string }> {
    const { root, isDev } = this.#site;
    const result = await this.#results.of(file);
    if (!result) return { tree };
    if (result.problems.length === 0) {
      const page = this.#pageOf(result);
      if (page.isOurs && page.chapter !== undefined) {
        this.#links?.resolve(tree, result.chapter);
        addSources(this.#assets, page.chapter, result.chapter);
      }
      rewritePage(tree, page);
    } else if (isDev) {
      const text = result.problems.map((problem) => formatProblem(problem, root)).join("\n\n");
      const report = html`<pre>${stripVTControlCharacters(text)}</pre>`;
      tree.children = [element("div", { class: "wo-problems", role: "alert" }, [report])];
    } else {
      this.#fail(result.problems);
    }
    if (!/\.mdx$/i.test(file)) return { tree, digest: this.#digestOf(result) };
    embedForMdx(tree);
    return { tree };
  }

  /** The digest that `rewrite` would give now. It also registers the files that the figures fetch. */
  async currentDigest(file: string): Promise<string | undefined> {
    const result = await this.#results.of(file);
    return result && this.#digestOf(result);
  }

  /**
   * A page's text, with its exercises' files in place. Vite would read every file as UTF-8, and in
   * dev would stop at MDX that does not parse.
   */
  async readMdx(file: string): Promise<string> {
    const result = await this.#results.of(file);
    return result?.problems.length === 0 ? withExercises(result.chapter) : "";
  }

  /** Throws if the book has any problem, and otherwise returns its summary. */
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

    const previous = this.#previous;
    this.#previous = new Map(
      book.map((result) => {
        const next = this.#chapterAfter(result.chapter.source.file);
        return [result.chapter, digest([visibleResults(result), next])];
      }),
    );
    // An edited file is parsed into a new Chapter, which has no previous digest.
    const affected = [...this.#previous]
      .filter(([chapter, now]) => (previous.get(chapter) ?? now) !== now)
      .map(([chapter]) => chapter.source.file);
    return { summary: summary(book), affected };
  }

  assetAt(url: string): Promise<Asset | undefined> {
    return this.#assets.at(url);
  }

  /** Writes the on-demand files into the built site, and checks its links. */
  async finish(folder: string): Promise<void> {
    await this.#assets.write(folder);
    const dead = this.#links?.deadIn(folder) ?? [];
    if (dead.length > 0) this.#fail(dead);
  }

  #pageOf(checked: ChapterResult): Page {
    const { root, content } = this.#site;
    const { file } = checked.chapter.source;
    const chapter = content && this.#results.isInBook(file) ? chapterId(content, file) : undefined;
    const isOurs = chapter !== undefined && isClone(root);
    const next = this.#chapterAfter(file);
    return { checked, assets: this.#assets, diagrams: this.#diagrams, chapter, next, isOurs };
  }

  /** Changes with the markup of a page's figures. A page that has none has no digest. */
  #digestOf(result: ChapterResult): string | undefined {
    if (result.problems.length > 0) return digest(visibleResults(result));
    if (result.examples.length === 0) return undefined;
    const fences: Root = {
      type: "root",
      children: result.examples.map(({ example }) => ({
        type: "code",
        lang: example.language,
        value: example.code,
      })),
    };
    rewritePage(fences, this.#pageOf(result));
    return digest(fences);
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
    throw new SiteError(`${count(problems.length, "problem")} in the content, shown above.`);
  }
}

function visibleResults({ examples, problems }: ChapterResult): string {
  return JSON.stringify([
    examples.map((each) => each.outcome),
    problems.map((each) => each.message),
  ]);
}
