import type { RootContent } from "mdast";
import { html, type Html } from "../../diagram/html.ts";
import type { ExampleResult } from "../../execute/model.ts";
import { downloadOf } from "./download.ts";
import { editControls } from "./buttons.ts";
import { element } from "./element.ts";
import { guessForm } from "./guess.ts";
import { listing, typesAddress } from "./listing.ts";
import { footer, menu } from "./menu.ts";
import type { Page } from "./page.ts";
import { panel, panels, spanOf } from "./panels.ts";

export function bar(
  anchor: string,
  label: string,
  badges: string[],
  controls?: Html,
  more?: Html,
): Html {
  const tags = badges.map((badge) => html`<span class="wo-badge">${badge}</span>`);
  const actions = controls && html`<span class="wo-actions">${controls}</span>`;
  // The menu has the same link, so the keyboard need not stop at the name.
  const skipped = more && html` tabindex="-1"`;
  return html`<figcaption class="wo-bar" data-pagefind-ignore><a class="wo-name" href="#${encodeURIComponent(anchor)}"${skipped}>${label}</a>${tags}${actions}${more}</figcaption>`;
}

/** What an author wrote after a prediction: the text of each choice, and the answer. */
export interface Explanations {
  choices: RootContent[][];
  answer: RootContent[];
}

/** An example and its result as one figure. */
export function exampleFigure(
  result: ExampleResult,
  anchor: string,
  page: Page,
  { choices, answer }: Explanations,
): RootContent {
  const { example, outcome } = result;
  const { name, predict, skip, noRun } = example.options;
  const address = page.chapter && name && outcome && !noRun ? `${page.chapter}/${name}` : undefined;
  const controls = address && page.isOurs ? editControls(result.module) : undefined;
  const download = address && page.isOurs ? downloadOf(result, page.assets) : undefined;
  const subject = address ? ({ verb: "run", address, anchor, download } as const) : undefined;
  const hasTwin = page.checked.chapter.twins.some((twin) => twin.name === name);
  const spans = outcome?.diagnostics.map((each) => Object.values(spanOf(example, each)).join(":"));

  const results: (Html | RootContent)[] = outcome
    ? panels(example, outcome)
    : [panel("skipped", "not run", html`<p>${skip}</p>`)];
  if (predict && results.length === 0) {
    results.push(panel("silent", "which outputs nothing", html``));
  }
  const diagram = page.diagrams.of(result);
  if (diagram) results.push(diagram);
  if (answer.length > 0) results.push(element("div", { class: "wo-answer" }, answer));

  return element(
    "figure",
    {
      class: "wo-figure",
      id: anchor,
      "data-example": address,
      "data-twin": hasTwin ? "" : undefined,
      "data-types": typesAddress(example, page),
    },
    [
      bar(
        anchor,
        name ? `${name}.${example.language}` : "Example",
        badges(result),
        controls,
        subject && menu(page, subject),
      ),
      listing(example, page, spans?.length ? `squiggles="${spans.join()}"` : ""),
      ...guessForm(result, choices),
      predict
        ? prediction(results, choices.length > 0)
        : element("div", { class: "wo-results" }, results),
      ...(subject ? footer(page, subject) : []),
    ],
  );
}

function prediction(results: (Html | RootContent)[], hasChoices: boolean): RootContent {
  const plain = "Make your guess, then see what it outputs";
  const summary = hasChoices
    ? html`<span class="wo-if-script">See what it outputs</span><span class="wo-if-no-script">${plain}</span>`
    : plain;
  return element("details", { class: "wo-results wo-prediction", "data-pagefind-ignore": "" }, [
    html`<summary>${summary}</summary>`,
    ...results,
  ]);
}

/** Warns a reader who skims that the code fails on purpose, unless that is the puzzle. */
function badges({ example: { options } }: ExampleResult): string[] {
  if (options.skip) return [];
  if (options.noRun)
    return ["type checked, not run", ...(options.errors ? ["does not compile"] : [])];
  if (options.predict) return [];
  return [options.errors ? "does not compile" : [], options.throws ? "throws" : []].flat();
}
