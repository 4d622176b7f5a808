// Puts a saved chapter's changes into the open page. That is quicker than a reload, and leaves open
// what the author had opened. It must run before the scripts that change the page.

interface Version {
  content: Element;
  blocks: { element: Element; markup: string }[];
  /** The text of all else: the styles, the navigation and the table of contents. */
  surroundings: string;
}

function read(page: Document): Version | undefined {
  const content = page.querySelector(".sl-markdown-content");
  if (!content) return undefined;
  return {
    content,
    blocks: [...content.children].map((element) => ({ element, markup: element.outerHTML })),
    surroundings: page.documentElement.textContent.replace(content.textContent, ""),
  };
}

/** An exercise that is being edited must not fold itself at each save. */
function keepUnfolded(block: Element): void {
  const before = document.getElementById(block.id)?.querySelectorAll("details");
  block.querySelectorAll("details").forEach((fold, index) => {
    if (before?.[index]?.open) fold.open = true;
  });
}

const shown = read(document);

async function patch(): Promise<void> {
  const markup = await (await fetch(location.href)).text();
  const saved = read(new DOMParser().parseFromString(markup, "text/html"));
  if (!shown || saved?.surroundings !== shown.surroundings) return location.reload();

  const unused = Map.groupBy(shown.blocks, (block) => block.markup);
  const blocks = saved.blocks.map((block) => unused.get(block.markup)?.shift() ?? block);
  const added = blocks
    .map(({ element }) => element)
    .filter((each) => !shown.content.contains(each));
  // A script that arrives this way would never run.
  if (added.some((each) => each.matches("script, :has(script)"))) return location.reload();

  added.forEach(keepUnfolded);
  for (const { element } of [...unused.values()].flat()) element.remove();
  let place = shown.content.firstElementChild;
  for (const { element } of blocks) {
    if (element === place) place = element.nextElementSibling;
    else shown.content.insertBefore(element, place);
  }
  shown.blocks = blocks;
  dispatchEvent(new CustomEvent("wo-patched", { detail: added }));
}

let isPageSaved = false;
let patching = Promise.resolve();

import.meta.hot?.on("wo:saved", ({ isPage }) => (isPageSaved = isPage));
import.meta.hot?.on("vite:beforeFullReload", (reload) => {
  // Astro gives a path when the front matter has changed, which every page may show.
  if (!isPageSaved || reload.path) return;
  // A reload cannot be cancelled, but one that is meant for another page is ignored.
  reload.path = "/another-page.html";
  patching = patching.then(patch).catch(() => location.reload());
});

export {};
