import type { Recording } from "../../trace/model.ts";

/** What the stepper is opened on. */
export interface Run {
  recording: Recording;
  /** The code whose lines the recording counts. */
  code: string;
  title: string;
  /** A sentence on how the run ended, if it did not simply finish. */
  ending?: string;
  view?: "scopes" | "timeline";
  /** The index of the step to open at. */
  at?: number;
  /** Where a step can be opened again. Without it, only the picture can be shared. */
  links?: (moment: Moment) => Promise<Links>;
  /** It fills a page of its own, and cannot be closed. */
  isEmbedded?: boolean;
}

/** What the reader is looking at. */
export interface Moment {
  at: number;
  view: "scopes" | "timeline";
  prototypes: boolean;
}

/** The addresses of one step: in the playground, and on the page that is made to be embedded. */
export type Links = { page: string; embed: string } | { error: string };
