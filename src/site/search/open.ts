// Starlight's own search never recovers from a failed download, so the book has this one.
import { createSearch } from "./results.ts";

const dialog = document.querySelector("#_search-dialog") as HTMLDialogElement;
const input = dialog.querySelector("input") as HTMLInputElement;
const search = createSearch(dialog);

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
  void search(input.value);
});
input.addEventListener("input", () => void search(input.value));
addEventListener("online", () => dialog.open && void search(input.value));
