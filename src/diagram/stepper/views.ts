// The two ways to draw a step. Each fills the pane, and keeps what matters in view.
import type { Mark, Recording } from "../../trace/model.ts";
import { html } from "../html.ts";
import { pageTheme, type Drawing } from "../theme.ts";
import type { Card } from "../scopes/card.ts";
import { itemsOf, keyOf } from "../scopes/picture.ts";
import { draw, layers, type Pieces } from "../scopes/svg.ts";
import { drawTimeline } from "../timeline/draw.ts";
import { turnAt } from "../timeline/turns.ts";
import { moveFocusByArrows } from "./focus.ts";
import { setAttributes, setChildren } from "./reuse.ts";
import { reveal } from "./reveal.ts";
import { connectZoom, roomIn } from "./zoom.ts";

/** A picture is laid out as if shown at each of these, and the best is kept. */
const scales = [1.2, 1, 0.85, 0.7];
/** In pixels: enough for a heading. */
const laneWidth = 95;
const maxCardsToAnimate = 16;
const emptyPicture = html`<div class="wo-picture"><svg>${layers(pageTheme)}</svg><ul class="wo-words"></ul></div>`;
const glide = { duration: 130, easing: "ease-out" };

/** `drawn` holds the pane and its tools. `choose` is called with a value that the reader presses. */
export function scopesView(
  drawn: HTMLElement,
  choose: (value: Mark) => void,
): (cards: Card[], isAnimated: boolean) => void {
  const part = (selector: string): HTMLElement => drawn.querySelector(selector) as HTMLElement;
  const pane = part(".wo-view");
  const all = (selector: string): Element[] => [...pane.querySelectorAll(selector)];
  const resize = connectZoom(pane, part(".wo-zoom"));

  function press(target: EventTarget | null): void {
    const value = (target as Element).closest<SVGElement>(".wo-value");
    if (value) choose({ box: Number(value.dataset.of), slot: value.dataset.slot });
  }
  pane.addEventListener("click", ({ target }) => press(target));
  pane.addEventListener("keydown", ({ key, target }) => {
    if (key !== "Enter") return;
    if (target !== pane) return press(target);
    // The list of words stands in for the drawing, until the focus goes into it.
    pane.querySelector("svg")?.removeAttribute("aria-hidden");
    pane.querySelector<SVGElement>(".wo-value")?.focus();
  });
  moveFocusByArrows(pane, ".wo-value");

  return (cards, isAnimated) => {
    // Measured once the new picture is in, it would make the browser lay that out twice.
    const room = roomIn(pane);
    const drawing = draw(cards, { theme: pageTheme, room, scales, isInteractive: true });
    const before = isAnimated && cards.length <= maxCardsToAnimate ? cornersIn(pane) : undefined;
    // The arrow keys work only while the focus is in the dialog.
    if (pane.contains(document.activeElement)) pane.focus();
    showPicture(pane, drawing, cards);
    setChildren(part(".wo-legend"), [keyOf(cards)]);
    resize(room);
    reveal(pane, [".wo-running", ".wo-changed", ".wo-miss", ".wo-marked"].flatMap(all), 24);
    if (before) animateFrom(before, pane);
  };
}

function showPicture(
  pane: Element,
  { bounds, boxes, arrows }: Drawing & Pieces,
  cards: Card[],
): void {
  const part = (selector: string): Element => pane.querySelector(selector) as Element;
  setChildren(pane, [emptyPicture]);
  const viewBox = `${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`;
  setAttributes(part("svg"), { viewBox, "aria-hidden": "true" });
  const drawn = setChildren(
    part(".wo-boxes"),
    boxes.map(({ shape }) => shape),
  );
  for (const [index, { transform }] of boxes.entries())
    setAttributes(drawn[index] as Element, { transform });
  setChildren(part(".wo-arrows"), arrows);
  setChildren(part(".wo-words"), itemsOf(cards));
}

function cornersIn(pane: Element): Map<string | undefined, DOMMatrix | null> {
  const boxes = [...pane.querySelectorAll<SVGGElement>("[data-box]")];
  return new Map(boxes.map((box) => [box.dataset.box, box.getScreenCTM()]));
}

/** Each step has its own layout, so a box that has moved glides there, for the eye to follow. */
function animateFrom(before: ReturnType<typeof cornersIn>, pane: Element): void {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const after = cornersIn(pane);
  let hasMoved = false;
  for (const box of pane.querySelectorAll<SVGGElement>("[data-box]")) {
    const [from, to] = [before.get(box.dataset.box), after.get(box.dataset.box)];
    if (!from || !to || (from.e === to.e && from.f === to.f)) continue;
    const offset = `${(from.e - to.e) / to.a}px ${(from.f - to.f) / to.a}px`;
    box.animate({ translate: [offset, "0 0"] }, glide);
    hasMoved = true;
  }
  if (hasMoved) pane.querySelector(".wo-arrows")?.animate({ opacity: [0.2, 1] }, glide);
}

/** It is drawn once, for the pane's present width. */
export function timelineView(pane: HTMLElement, recording: Recording): (index: number) => void {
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
