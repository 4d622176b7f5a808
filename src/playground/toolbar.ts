import { create } from "../browser/dom.ts";

interface Actions {
  run: () => void;
  step: () => void;
  stop: () => void;
  reset: () => void;
}

export class Toolbar {
  readonly element: HTMLElement;
  readonly #stop: HTMLElement;

  constructor(verb: "Run" | "Check", { run, step, stop, reset }: Actions, extras: HTMLElement[]) {
    const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
    const ariaKeyShortcuts = "Control+Enter Meta+Enter";
    this.#stop = create("button", { onclick: stop }, "Stop");
    this.element = create(
      "div",
      { className: "wo-toolbar" },
      create("button", { className: "wo-primary", onclick: run, ariaKeyShortcuts }, verb),
      create("button", { onclick: step, ariaHasPopup: "dialog" }, "Step through"),
      this.#stop,
      create("button", { onclick: reset }, "Reset"),
      create(
        "span",
        { className: "wo-keys" },
        `${modifier}+Enter ${verb.toLowerCase()}s · ${modifier}+I shows a type · Tab completes or indents · Escape, then Tab, leaves`,
      ),
      ...extras,
    );
    this.showRunning(false);
  }

  /** Stop is not truly disabled, since that would drop the focus of a reader who just pressed it. */
  showRunning(isRunning: boolean): void {
    this.#stop.ariaDisabled = String(!isRunning);
  }
}
