import type { Recording } from "../../trace/model.ts";
import { film } from "../panel.ts";
import { picturesOf } from "../pictures.ts";
import { createStepper } from "../stepper.ts";

export interface Run {
  recording: Recording;
  /** The code whose lines the recording counts. */
  code: string;
  title: string;
  /** A sentence on how the run ended, if it did not simply finish. */
  ending?: string;
}

/** Shows the steps of a run over the page. Closing gives the focus back to whatever had it. */
export function openStepper({ recording, code, title }: Run): void {
  const dialog = document.createElement("dialog");
  dialog.className = "wo-diagram";
  dialog.ariaLabel = `Step through ${title}`;
  dialog.style.width = "60rem";
  dialog.append(createStepper(film(recording, picturesOf(recording).moving, code), dialog));
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
