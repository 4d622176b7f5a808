import type { RootContent } from "mdast";
import type { Exercise, Fence } from "../../chapter/model.ts";
import { attribute, isTag } from "../../chapter/tags/tags.ts";
import { editButton, stepButton } from "./buttons.ts";
import { bar } from "./example.ts";
import { listing, typesAddress } from "./listing.ts";
import { footer, menu } from "./menu.ts";
import type { Page } from "./page.ts";
import { html, type Html } from "../../diagram/html.ts";
import { element } from "./element.ts";

export function exerciseAnchor({ name }: Exercise): string {
  return `exercise-${name}`;
}

export function exerciseSection(exercise: Exercise, children: RootContent[]): RootContent {
  const { title, level } = exercise;
  const state = html`<span class="wo-badge wo-started">started</span><span class="wo-badge wo-failing">✗ not yet</span><span class="wo-badge wo-solved">✓ solved</span>`;
  return element("section", { class: "wo-exercise", id: exerciseAnchor(exercise) }, [
    element("details", {}, [
      html`<summary><h3>${title}</h3><span class="wo-tags" data-pagefind-ignore>${state}<span class="wo-badge">${level}</span></span></summary>`,
      ...children,
    ]),
  ]);
}

/** A hint, a cause or the solution, if `node` is one of those tags. */
export function exerciseAside(
  node: RootContent,
  siblings: RootContent[],
  children: RootContent[],
): RootContent | undefined {
  if (isTag(node, "Solution")) return folded("Solution", children, "wo-solution");
  if (isTag(node, "Hint")) {
    const hints = siblings.filter((each) => isTag(each, "Hint"));
    const label = hints.length > 1 ? `Hint ${hints.indexOf(node) + 1} of ${hints.length}` : "Hint";
    return folded(label, children, "wo-hint");
  }
  if (!isTag(node, "Cause")) return undefined;
  // The verdict shows a copy when the checks name it.
  const cause = attribute(node, "name");
  const properties = { "data-cause": cause, hidden: "hidden", "data-pagefind-ignore": "" };
  return element("div", properties, children);
}

/** Closed until asked for, and out of the search index, so that nothing is given away. */
function folded(summary: string, children: RootContent[], kind: string): RootContent {
  return element("details", { class: `wo-reveal ${kind}`, "data-pagefind-ignore": "" }, [
    html`<summary>${summary}</summary>`,
    ...children,
  ]);
}

/** One of an exercise's fences: its starter, checks, solution or a mistake. */
export function exercisePart(exercise: Exercise, fence: Fence, page: Page): RootContent {
  if (fence === exercise.checks) {
    return folded(
      "The checks",
      [plainFigure(`${exercise.name}.checks.ts`, html``, fence, page)],
      "wo-checks",
    );
  }
  if (fence === exercise.starter) {
    const address = page.chapter && `${page.chapter}/${exercise.name}`;
    const anchor = exerciseAnchor(exercise);
    const subject = address ? ({ verb: "exercise", address, anchor } as const) : undefined;
    return element(
      "figure",
      { class: "wo-figure", "data-exercise": address, "data-types": typesAddress(fence, page) },
      [
        bar(
          anchor,
          `${exercise.name}.ts`,
          [],
          page.isOurs ? editButton(fence) : undefined,
          subject && menu(page, subject),
        ),
        listing(fence, page),
        ...(subject ? footer(page, subject) : []),
      ],
    );
  }
  const verdict = fence === exercise.solution ? "passes the checks" : "fails the checks";
  const load =
    fence === exercise.solution &&
    html`<button class="wo-load" type="button">Load into the editor</button>`;
  const actions =
    page.isOurs &&
    html`<span class="wo-actions" data-code="${fence.code}">${stepButton()}${load}</span>`;
  return plainFigure(
    `${exercise.name}.ts`,
    html`<span class="wo-badge">${verdict}</span>${actions}`,
    fence,
    page,
  );
}

function plainFigure(name: string, extras: Html, fence: Fence, page: Page): RootContent {
  return element("figure", { class: "wo-figure", "data-types": typesAddress(fence, page) }, [
    html`<figcaption class="wo-bar"><span class="wo-name">${name}</span>${extras}</figcaption>`,
    listing(fence, page),
  ]);
}
