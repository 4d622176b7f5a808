import type { Recording, Step } from "../../trace/model.ts";
import type { Explanation } from "./sentence.ts";

/** Says what has just happened, which is what the step's picture shows. */
export function explain({ steps }: Recording, index: number): Explanation {
  const { line } = steps[index] as Step;
  return { parts: [line ? `Line ${line} is next.` : "The run is over."], marks: [] };
}
