/** Shows the text of the chosen answer alone, or none. */
function showFeedback(form: HTMLFormElement, choice?: string): HTMLElement | undefined {
  const all = [...form.querySelectorAll<HTMLElement>(".wo-feedback")];
  for (const feedback of all) feedback.hidden = feedback.dataset.choice !== choice;
  return all.find(({ hidden }) => !hidden);
}

function gradeGuesses(form: HTMLFormElement): void {
  const figure = form.closest("figure");
  const results = figure?.querySelector<HTMLDetailsElement>(".wo-prediction");

  form.addEventListener("change", () => showFeedback(form));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const choice = String(new FormData(form).get("guess"));
    const feedback = showFeedback(form, choice);
    const right = feedback?.classList.contains("wo-right") ?? false;
    if (right && results) results.open = true;
    feedback?.scrollIntoView({ block: "nearest" });
    figure?.dispatchEvent(new CustomEvent("wo-guess", { detail: { choice, right } }));
  });
  form.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || !target.matches(".wo-see-steps")) return;
    const stepper = figure?.querySelector<HTMLElement>(".wo-step, [data-recording]");
    if (results?.contains(stepper ?? results)) results.open = true;
    stepper?.click();
  });
}

document.querySelectorAll<HTMLFormElement>("form.wo-guess").forEach(gradeGuesses);
