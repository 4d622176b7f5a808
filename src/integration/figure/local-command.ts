import { html, type Html } from "../../diagram/html.ts";
import { localCommand } from "../../report/local-command.ts";
import type { Page } from "./page.ts";

/** The foot of a figure: how to run it away from the page. */
export function runLocally(
  page: Page,
  verb: "run" | "exercise",
  address: string,
  download?: string,
): Html {
  const help =
    page.isOurs &&
    html`<a href="${page.assets.base}run-it-locally/" aria-label="How? Run it on your computer">How?</a>`;
  const file = download && html`<a href="${download}" download>Download</a>`;
  return html`<p class="wo-command" data-pagefind-ignore><code>${localCommand(verb, address, page.isOurs)}</code>${help}${file}</p>`;
}
