// Every page loads this. It and its static imports count towards the weight budget.
import { Figure } from "./figure.ts";
import type { Playground } from "./playground.ts";
import { load, onSaveInOtherTab, type Saved } from "./storage.ts";

function offerEditing(figure: Figure): void {
  let playground: Playground | undefined;
  let isLoading = false;
  const failure = Object.assign(document.createElement("p"), {
    className: "wo-notice",
    role: "alert",
    textContent: "The editor could not be loaded. Check your connection, then reload the page.",
  });

  function mark({ edit, solved }: Saved): void {
    figure.markEdited(edit !== undefined);
    if (solved) figure.markSolved();
  }

  async function use(action: (loaded: Playground) => void): Promise<void> {
    if (isLoading) return;
    isLoading = true;
    failure.remove();
    figure.label("Loading…");
    try {
      playground ??= await (await import("./playground.ts")).createPlayground(figure);
      action(playground);
    } catch {
      figure.button.parentElement?.after(failure);
    }
    figure.label();
    isLoading = false;
  }

  mark(load(figure.address));
  onSaveInOtherTab(figure.address, mark);
  figure.button.addEventListener("click", () => void use((loaded) => loaded.toggle()));
  if (!figure.isExercise) return;
  const solution = figure.element.closest(".wo-exercise")?.querySelector<HTMLElement>(".wo-load");
  solution?.addEventListener("click", () => {
    void use((loaded) => loaded.showSolution(solution.dataset.code ?? ""));
  });
}

for (const button of document.querySelectorAll<HTMLButtonElement>("button.wo-edit")) {
  offerEditing(new Figure(button));
}
