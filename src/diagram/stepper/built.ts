import { openStepper, type Run } from "./open.ts";

/** Opens the recording that the build made for a diagram's button. */
export async function openBuilt({ dataset }: HTMLButtonElement): Promise<void> {
  const response = await fetch(dataset.recording ?? "");
  const run = (await response.json()) as Run;
  openStepper({ ...run, view: dataset.view as Run["view"] });
}
