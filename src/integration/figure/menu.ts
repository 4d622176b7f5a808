// The ways to take a figure away from the page: its code, its address, a download and a command.
import { html, type Html } from "../../diagram/html.ts";
import { localCommand } from "../../report/local-command.ts";
import type { Page } from "./page.ts";

interface Subject {
  verb: "run" | "exercise";
  address: string;
  anchor: string;
  download?: string;
}

/** In this book they are folded into a menu in the figure's bar. */
export function menu(page: Page, { verb, address, anchor, download }: Subject): Html | undefined {
  if (!page.isOurs) return undefined;
  const id = `_menu-${anchor}`;
  const items = [
    html`<button class="wo-copy" type="button">Copy the code</button>`,
    html`<a href="#${encodeURIComponent(anchor)}">Link to this ${verb === "run" ? "example" : "exercise"}</a>`,
    download && html`<a href="${download}" download>Download</a>`,
    html`<a href="${page.assets.base}run-it-locally/">Run it on your computer</a>`,
    command(page, verb, address),
  ];
  return html`<button class="wo-more" type="button" aria-label="More" popovertarget="${id}">···</button><div class="wo-menu" id="${id}" popover>${items}</div>`;
}

/** Another site's figures have no buttons, so their command stands at the foot. */
export function footer(page: Page, { verb, address }: Subject): Html[] {
  return page.isOurs ? [] : [command(page, verb, address)];
}

function command({ isOurs }: Page, verb: Subject["verb"], address: string): Html {
  return html`<p class="wo-command" data-pagefind-ignore><code>${localCommand(verb, address, isOurs)}</code></p>`;
}
