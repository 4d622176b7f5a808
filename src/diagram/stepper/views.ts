// The two ways to draw a step. Each fills the pane, and keeps what matters in view.
import type { Recording } from "../../trace/model.ts";
import { drawTimeline } from "../timeline/draw.ts";
import { turnAt } from "../timeline/turns.ts";
import { reveal } from "./reveal.ts";
import { picturesIn } from "./scenes.ts";

/** A cell of the layout's grid, as it is drawn, in pixels. */
const cell = 11;
/** In cells. A picture that is wider than its pane shrinks to fit. */
const widths = { least: 35, most: 76 };
/** In pixels: enough for a heading. */
const laneWidth = 95;

export type View = (index: number) => void;

/** It is laid out for the pane's present size. */
export function scopesView(pane: HTMLElement, { steps }: Recording): View {
  const across = Math.floor(pane.clientWidth / cell) - 4;
  const pictureAt = picturesIn(steps, {
    width: Math.min(Math.max(across, widths.least), widths.most),
    height: Math.floor(pane.clientHeight / cell),
  });
  return (index) => {
    pane.innerHTML = `<div class="wo-picture">${pictureAt(index).markup}</div>`;
    const all = (selector: string): Element[] => [...pane.querySelectorAll(selector)];
    const changes = [".wo-box:has(> .wo-changed)", ".wo-changed"].flatMap(all);
    reveal(pane, [...all(".wo-running"), ...changes, ...all(".wo-running > .wo-changed")], 12);
  };
}

export function timelineView(pane: HTMLElement, recording: Recording): View {
  const maxColumns = Math.max(Math.floor(pane.clientWidth / laneWidth), 6);
  pane.innerHTML = drawTimeline(recording, { maxColumns }).markup;
  const turns = pane.querySelectorAll("li");
  const headings = pane.querySelector(".wo-lanes") as HTMLElement;
  return (index) => {
    pane.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const turn = turns[turnAt(recording, index)] as HTMLElement;
    turn.setAttribute("aria-current", "step");
    // The headings stay at the top of the pane, over the turns.
    reveal(pane, [turn], headings.offsetHeight + 24);
  };
}
