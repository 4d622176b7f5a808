/** Gives each matching element its behaviour: now, and whenever the dev server patches one in. */
export function wire<Found extends Element = HTMLElement>(
  selector: string,
  setUp: (element: Found) => void,
): void {
  document.querySelectorAll<Found>(selector).forEach(setUp);
  if (!import.meta.hot) return;
  addEventListener("wo-patched", (event) => {
    const added = (event as CustomEvent<Element[]>).detail;
    for (const element of document.querySelectorAll<Found>(selector)) {
      if (added.some((block) => block.contains(element))) setUp(element);
    }
  });
}
