// Sizes the picture in its pane. The pane scrolls natively, which moves it by touch, wheel and keys.
import type { Point, Size } from "../layout/graph.ts";
import { setAttributes } from "./reuse.ts";

/** The scales that automatic fitting chooses from, largest first. */
const scales = [1.6, 1.4, 1.25, 1.1, 1, 0.92, 0.84, 0.76, 0.68];
const limits = { least: 0.2, most: 3 };
const zoomStep = 1.25;
/** In pixels. A shorter drag is a click. */
const dragThreshold = 4;
/** In pixels, around the picture. */
const paneMargin = 8;

/** In pixels: what a picture can fill. */
export function roomIn({ offsetWidth, offsetHeight }: HTMLElement): Size {
  return {
    width: Math.max(offsetWidth - 2 * paneMargin, 200),
    height: Math.max(offsetHeight - 2 * paneMargin, 100),
  };
}

/** Makes the buttons, keys and gestures work. Call the result whenever the pane has a new picture. */
export function connectZoom(pane: HTMLElement, buttons: HTMLElement): (room: Size) => void {
  let chosen: number | "automatic" | "whole" = "automatic";
  const picture = (): SVGSVGElement | null => pane.querySelector(".wo-picture > svg");

  function resize(room = roomIn(pane)): void {
    const svg = picture();
    if (!svg) return;
    const { width, height } = svg.viewBox.baseVal;
    const whole = Math.min(room.width / width, room.height / height);
    // Keeping to a few scales stops the text from changing size at every step.
    const automatic = scales.find((each) => each <= whole) ?? Math.min(...scales);
    const scale =
      chosen === "automatic" ? automatic : chosen === "whole" ? Math.min(whole, automatic) : chosen;
    setAttributes(svg, {
      width: `${Math.floor(width * scale)}`,
      height: `${Math.floor(height * scale)}`,
    });
    pane.classList.toggle("wo-movable", scale > whole);
  }

  /** What lies under `fixed` stays there. */
  function zoomBy(factor: number, fixed = centreOf(pane.getBoundingClientRect())): void {
    const svg = picture();
    if (!svg) return;
    const before = svg.getBoundingClientRect();
    const scale = (factor * before.width) / svg.viewBox.baseVal.width;
    chosen = Math.min(Math.max(scale, limits.least), limits.most);
    resize();
    const after = svg.getBoundingClientRect();
    const growth = after.width / before.width;
    pane.scrollBy(
      after.x + (fixed.x - before.x) * growth - fixed.x,
      after.y + (fixed.y - before.y) * growth - fixed.y,
    );
  }

  const actions: Record<string, () => void> = {
    "+": () => zoomBy(zoomStep),
    "=": () => zoomBy(zoomStep),
    "-": () => zoomBy(1 / zoomStep),
    "0": () => {
      chosen = "whole";
      resize();
    },
  };
  for (const button of buttons.querySelectorAll("button")) {
    button.addEventListener("click", () => actions[button.value]?.());
  }
  pane.closest("dialog")?.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (!ctrlKey && !metaKey) actions[key]?.();
  });
  pane.addEventListener("keydown", (event) => {
    // These keys would step, but in a picture that is wider than its pane they scroll.
    const scrolls = /^Arrow(Left|Right)$/.test(event.key) && pane.scrollWidth > pane.clientWidth;
    if (scrolls && event.target === pane) event.stopPropagation();
  });
  pane.addEventListener("wheel", (event) => {
    // A pinch on a trackpad arrives as a wheel event with Control.
    if (!(event.ctrlKey || event.metaKey) || !picture()) return;
    event.preventDefault();
    zoomBy(Math.exp(-Math.min(Math.max(event.deltaY, -25), 25) / 100), event);
  });
  onPinch(pane, (factor, centre) => zoomBy(factor, centre));
  scrollByDragging(pane);
  return resize;
}

function centreOf({ x, y, width, height }: DOMRect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

function onPinch(pane: HTMLElement, zoom: (factor: number, centre: Point) => void): void {
  let last: number | undefined;
  function follow(event: TouchEvent): void {
    const [a, b] = event.touches;
    if (!a || !b || !pane.querySelector(".wo-picture")) return void (last = undefined);
    if (event.cancelable) event.preventDefault();
    const between = new DOMRect(a.clientX, a.clientY, b.clientX - a.clientX, b.clientY - a.clientY);
    const spread = Math.hypot(between.width, between.height);
    if (last && event.type === "touchmove") zoom(spread / last, centreOf(between));
    last = spread;
  }
  pane.addEventListener("touchstart", follow, { passive: false });
  pane.addEventListener("touchmove", follow, { passive: false });
}

function scrollByDragging(pane: HTMLElement): void {
  let last: Point | undefined;
  pane.addEventListener("pointerdown", (event) => {
    const isOnPicture = (event.target as Element).closest(".wo-picture");
    last = event.pointerType === "mouse" && isOnPicture ? event : undefined;
  });
  pane.addEventListener("pointermove", (event) => {
    if (!last || event.buttons !== 1) return;
    const [x, y] = [last.x - event.x, last.y - event.y];
    if (!pane.hasPointerCapture(event.pointerId) && Math.hypot(x, y) < dragThreshold) return;
    // With the pointer captured, the click that ends the drag goes to the pane and not to a value.
    pane.setPointerCapture(event.pointerId);
    pane.scrollBy(x, y);
    last = event;
  });
}
