// Starlight's search (Pagefind) ranks pages and needs every word to match, so a symptom in a
// reader's own words finds nothing. This one ranks sections.

const dialog = document.querySelector("#_search-dialog") as HTMLDialogElement;
const input = dialog.querySelector("input") as HTMLInputElement;
const status = dialog.querySelector("p") as HTMLElement;
const list = dialog.querySelector("ol") as HTMLElement;
let loading: Promise<(query: string) => HTMLElement[]> | undefined;

async function search(): Promise<void> {
  try {
    const find = await (loading ??= import("./results.ts").then(({ loadSearch }) => loadSearch()));
    const query = input.value.trim();
    list.replaceChildren(...find(query));
    status.textContent = query && (list.firstChild ? "Best matches first." : "Nothing found.");
  } catch {
    loading = undefined;
    status.textContent = import.meta.env.DEV
      ? "Search works only in a built site."
      : "Search could not be loaded. Check your connection, then press Enter or reload the page.";
  }
}

document.querySelector("#_search")?.addEventListener("click", () => dialog.showModal());
addEventListener("keydown", (event) => {
  if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (dialog.open) dialog.close();
  else dialog.showModal();
});
dialog.addEventListener("click", ({ target, clientX, clientY }) => {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
  if (target === dialog ? isOutside : (target as Element).closest("a, button")) dialog.close();
});
dialog.addEventListener("submit", (event) => {
  event.preventDefault();
  void search();
});
input.addEventListener("focus", search);
input.addEventListener("input", search);
addEventListener("online", () => dialog.open && void search());
