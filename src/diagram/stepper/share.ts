// The menu behind "Share".
import { html, type Html } from "../html.ts";
import type { Moment, Run } from "./run.ts";

export function shareMenu(hasLinks: boolean): Html {
  return html`<details class="wo-share">
    <summary>Share</summary>
    <div>
      ${hasLinks && html`<button type="button" value="link">Copy a link to this step</button>`}
      <button type="button" value="picture">Save the picture as SVG</button>
      ${hasLinks && html`<button type="button" value="embed">Copy code to embed it</button>`}
      <p aria-live="polite"></p>
    </div>
  </details>`;
}

/** `svg` gives the present picture as a file. */
export function connectShare(
  menu: HTMLDetailsElement,
  { title, links }: Run,
  now: () => Moment,
  svg: () => Promise<string>,
): void {
  const message = menu.querySelector("p") as HTMLElement;

  async function share(what: string, moment: Moment): Promise<Html> {
    if (what === "picture" || !links) {
      const name = `${/^[\p{L}\d_ -]*/u.exec(title)?.[0] || "picture"}-step-${moment.at + 1}.svg`;
      download(name, await svg());
      return html`Saved as ${name}.`;
    }
    const addresses = await links(moment);
    if ("error" in addresses) return html`${addresses.error}`;
    const text = what === "link" ? addresses.page : iframeFor(addresses.embed, title);
    try {
      await navigator.clipboard.writeText(text);
      return html`Copied. It holds the code, and nothing was uploaded.`;
    } catch {
      return html`<label>Copy this: <input readonly value="${text}"></label>`;
    }
  }

  for (const button of menu.querySelectorAll("button")) {
    button.addEventListener("click", async () => {
      const failure = html`That could not be loaded. Check your connection, then try again.`;
      message.innerHTML = (await share(button.value, now()).catch(() => failure)).markup;
      message.querySelector("input")?.select();
    });
  }
  menu.addEventListener("toggle", () => message.replaceChildren());
  menu.addEventListener("keydown", (event) => {
    if (!menu.open) return;
    event.stopPropagation();
    if (event.key !== "Escape") return;
    event.preventDefault();
    menu.open = false;
    menu.querySelector("summary")?.focus();
  });
  menu.closest("dialog")?.addEventListener("click", (event) => {
    if (!event.composedPath().includes(menu)) menu.open = false;
  });
}

function iframeFor(address: string, title: string): string {
  return html`<iframe src="${address}" title="Step through ${title}" width="100%" height="640" loading="lazy" style="border: 1px solid #8888"></iframe>`
    .markup;
}

function download(name: string, svg: string): void {
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
