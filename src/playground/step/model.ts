import type { Run } from "../../diagram/stepper/run.ts";

/** How the stepper is to open. */
export type StepperOptions = Pick<Run, "view" | "at" | "isEmbedded"> & { prototypes?: boolean };

/** One press of Run or Step through. */
export interface Operation {
  /** Aborts on Stop, and when another operation replaces this one. */
  signal: AbortSignal;
  /** It is false once another has, and then nothing more is to be shown. */
  isCurrent: () => boolean;
}
