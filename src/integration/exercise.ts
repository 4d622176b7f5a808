import type { RootContent } from "mdast";
import type { Exercise, Fence } from "../chapter/model.ts";
import { editButton } from "./editing.ts";
import { bar, command, listing } from "./figure.ts";
import { html } from "../diagram/html.ts";
import { element } from "./element.ts";

export function exerciseAnchor({ name }: Exercise): string {
  return `exercise-${name}`;
}

export function exerciseSection(exercise: Exercise, children: RootContent[]): RootContent {
  const { title, level } = exercise;
  const state = html`<span class="wo-badge wo-started">started</span><span class="wo-badge wo-solved">✓ solved</span>`;
  return element("section", { class: "wo-exercise", id: exerciseAnchor(exercise) }, [
    element("details", {}, [
      html`<summary><h3>${title}</h3><span class="wo-tags" data-pagefind-ignore>${state}<span class="wo-badge">${level}</span></span></summary>`,
      ...children,
    ]),
  ]);
}

/** Closed until asked for, and out of the search index, so that nothing is given away. */
export function folded(summary: string, children: RootContent[]): RootContent {
  return element("details", { class: "wo-reveal", "data-pagefind-ignore": "" }, [
    html`<summary>${summary}</summary>`,
    ...children,
  ]);
}

/** One of an exercise's fences: its starter, checks, solution or a mistake. */
export function exercisePart(exercise: Exercise, fence: Fence, chapter?: string): RootContent {
  if (fence === exercise.checks) return folded("The checks", [listing(fence)]);
  if (fence === exercise.starter) {
    const address = chapter && `${chapter}/${exercise.name}`;
    return element("figure", { class: "wo-figure", "data-exercise": address }, [
      bar(
        exerciseAnchor(exercise),
        `${exercise.name}.ts`,
        [],
        address ? editButton(fence) : undefined,
      ),
      listing(fence),
      ...(address ? [command("exercise", address)] : []),
    ]);
  }
  const verdict = fence === exercise.solution ? "passes the checks" : "fails the checks";
  const load =
    chapter !== undefined &&
    fence === exercise.solution &&
    html`<button class="wo-load" type="button" data-code="${fence.code}">Load into the editor</button>`;
  return element("figure", { class: "wo-figure" }, [
    html`<figcaption class="wo-bar"><span class="wo-name">${exercise.name}.ts</span><span class="wo-badge">${verdict}</span>${load}</figcaption>`,
    listing(fence),
  ]);
}
