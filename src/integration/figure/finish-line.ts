import type { Root, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import { html, type Html } from "../../diagram/html.ts";
import { finishLineItems } from "../../saved/progress/finish-items.ts";
import { progressIn } from "../../saved/progress/tally.ts";
import { element } from "./element.ts";
import { outlineOf } from "./outline.ts";
import type { Page } from "./page.ts";

/** Ends the main path after the Verdict, and says that Going further is optional. */
export function addFinishLine({ children }: Root, page: Page): void {
  const headingAt = (text: string): number =>
    children.findIndex((node) => isSectionHeading(node) && toString(node) === text);

  const further = headingAt("Going further");
  if (further >= 0) {
    const onwards = page.next && html` You can go straight on to ${nextLink(page)}.`;
    const note = html`<strong>Optional.</strong> No later chapter depends on what follows.${onwards}`;
    const properties = { class: "wo-optional", "data-pagefind-ignore": "" };
    children.splice(further + 1, 0, element("p", properties, [note]));
  }

  const verdict = headingAt("Verdict");
  if (verdict < 0) return;
  const end = children.findIndex(
    (node, index) => index > verdict && (isSectionHeading(node) || node.type === "thematicBreak"),
  );
  children.splice(end < 0 ? children.length : end, 0, {
    type: "html",
    value: finishLine(page).markup,
  });
}

function isSectionHeading(node: RootContent): boolean {
  return node.type === "heading" && node.depth === 2;
}

function nextLink({ next, assets }: Page): Html | undefined {
  if (!next) return undefined;
  const path = next.id.split("/").map(encodeURIComponent).join("/");
  return html`<a href="${assets.base}${path}/">${next.title}</a>`;
}

/** As a reader who has saved nothing sees it. The page's script fills in what they have done. */
function finishLine(page: Page): Html {
  const { base } = page.assets;
  const outline = outlineOf(page.chapter ?? "", page.checked.chapter);
  const items = finishLineItems(
    progressIn(outline, () => ({})),
    base,
  ).map(
    ({ label, count, link }) =>
      html`<li><strong>${label}</strong><span>${count}</span><a href="${link.href}">${link.text}</a></li>`,
  );
  const next = page.next && html`<p class="wo-next"><span>Next chapter</span>${nextLink(page)}</p>`;
  return html`<section class="wo-finish not-content" id="_finish" aria-label="Finish line" data-chapter="${outline.id}" data-pagefind-ignore><p class="wo-finish-title">You have reached the end of “${outline.title}”.</p><ul>${items}</ul>${next}<p class="wo-keep">Your work is saved in this browser only, which may clear it. <a href="${base}your-progress/#your-work">Export a copy</a>.</p></section>`;
}
