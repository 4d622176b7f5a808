import type { Step } from "../../trace/model.ts";
import { stepOver } from "./moves.ts";

export interface Position {
  readonly index: number;
  goTo(index: number): void;
}

/** Makes the buttons, the slider and the keys work. The slider holds the position. */
export function connectControls(dialog: HTMLElement, steps: Step[], show: () => void): Position {
  const slider = dialog.querySelector("[type=range]") as HTMLInputElement;
  const last = steps.length - 1;
  const at = (): number => slider.valueAsNumber - 1;
  const moves = {
    previous: () => at() - 1,
    next: () => at() + 1,
    over: () => stepOver(steps, at()),
  };
  const buttonFor = (move: string): Element => dialog.querySelector(`.wo-${move}`) as Element;

  function goTo(index: number): void {
    slider.valueAsNumber = index + 1;
    for (const move of Object.keys(moves)) {
      // A button that was really disabled would drop the focus, and the arrow keys with it.
      buttonFor(move).setAttribute("aria-disabled", `${at() === (move === "previous" ? 0 : last)}`);
    }
    show();
  }

  slider.addEventListener("input", () => goTo(at()));
  for (const [name, move] of Object.entries(moves)) {
    buttonFor(name).addEventListener("click", () => goTo(move()));
  }
  dialog.addEventListener("keydown", (event) => {
    const keys: Record<string, () => number> = {
      ArrowLeft: moves.previous,
      ArrowRight: event.shiftKey ? moves.over : moves.next,
      Home: () => 0,
      End: () => last,
    };
    const move = keys[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    goTo(move());
  });
  return {
    get index() {
      return at();
    },
    goTo,
  };
}
