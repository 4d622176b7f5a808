/** How a run is to be drawn. */
export interface StepperOptions {
  prototypes: boolean;
  view: "scopes" | "timeline";
}

/** One press of Run or Step through. */
export interface Operation {
  /** Aborts on Stop, and when something else takes this turn's place. */
  signal: AbortSignal;
  /** It is false once something has, and then nothing more is to be shown. */
  isCurrent: () => boolean;
}
