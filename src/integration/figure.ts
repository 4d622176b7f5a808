import type { Code, RootContent } from "mdast";
import type { Fence } from "../chapter/model.ts";
import { quoted } from "../report/example-file.ts";
import type { ExampleResult } from "../execute/model.ts";
import { editControl } from "./editing.ts";
import { html, type Html } from "../diagram/html.ts";
import { element } from "./element.ts";
import { panel, panels, spanOf } from "./panels.ts";

/** A fence as the highlighter should see it: our options gone, and its own left. */
export function listing(fence: Fence, extraOptions = ""): Code {
  const meta = `${fence.display} ${extraOptions}`.trim();
  return { type: "code", lang: fence.language, meta, value: fence.code };
}

export function bar(anchor: string, label: string, badges: string[], controls?: Html): Html {
  const tags = badges.map((badge) => html`<span class="wo-badge">${badge}</span>`);
  return html`<figcaption class="wo-bar" data-pagefind-ignore><a class="wo-name" href="#${encodeURIComponent(anchor)}">${label}</a>${tags}${controls}</figcaption>`;
}

export function command(verb: string, address: string): Html {
  return html`<p class="wo-command" data-pagefind-ignore><code>npx which-outputs ${verb} ${quoted(address)}</code></p>`;
}

/**
 * An example and its result as one figure. `chapter` is the chapter's id, which only pages of the
 * book have; `answer` is the explanation that a prediction keeps folded.
 */
export function exampleFigure(
  result: ExampleResult,
  anchor: string,
  chapter: string | undefined,
  { guess, answer, diagram }: { guess: RootContent[]; answer: RootContent[]; diagram?: Html },
): RootContent {
  const { example, outcome } = result;
  const { name, predict, skip } = example.options;
  const address = chapter && name && outcome ? `${chapter}/${name}` : undefined;
  const controls = address ? editControl(result.module) : undefined;
  const spans = outcome?.diagnostics.map((each) => Object.values(spanOf(example, each)).join(":"));

  const results: (Html | RootContent)[] = outcome
    ? panels(example, outcome)
    : [panel("skipped", "not run", html`<p>${skip}</p>`)];
  if (predict && results.length === 0)
    results.push(panel("silent", "which outputs nothing", html``));
  if (diagram) results.push(diagram);
  if (answer.length > 0) results.push(element("div", { class: "wo-answer" }, answer));

  return element("figure", { class: "wo-figure", id: anchor, "data-example": address }, [
    bar(anchor, name ? `${name}.${example.language}` : "Example", badges(result), controls),
    listing(example, spans?.length ? `squiggles="${spans.join()}"` : ""),
    ...guess,
    predict
      ? element("details", { class: "wo-results wo-prediction", "data-pagefind-ignore": "" }, [
          html`<summary>Make your guess, then see what it outputs</summary>`,
          ...results,
        ])
      : element("div", { class: "wo-results" }, results),
    ...(address ? [command("run", address)] : []),
  ]);
}

/** Warns a reader who skims that the code fails on purpose, unless that is the puzzle. */
function badges({ example: { options } }: ExampleResult): string[] {
  if (options.skip) return [];
  if (options.predict) return ["predict"];
  return [options.errors ? "does not compile" : [], options.throws ? "throws" : []].flat();
}
