import { openStepper } from "./open.ts";
import type { Run } from "./run.ts";

/** Opens the recording that the build made for a diagram's button. */
export async function openBuilt(button: HTMLButtonElement): Promise<void> {
  const response = await fetch(button.dataset.recording ?? "");
  const run = { ...((await response.json()) as Run), view: button.dataset.view as Run["view"] };
  // A site that has a playground adds its `links`.
  button.dispatchEvent(new CustomEvent("wo-step-through", { bubbles: true, detail: run }));
  openStepper(run);
}
