import { create } from "../../browser/dom.ts";
import { locateNames, nameAt, type Name } from "./names.ts";

const fingerReach = 12;
const margin = 8;
const moves: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

// One of each serves the whole page, and lies outside every listing, so that Copy never takes it.
const tip = create("div", { className: "wo-tip", role: "status" });
const outline = create("div", { className: "wo-tip-name", hidden: true });
document.body.append(outline, tip);
let shown: Name | undefined;

function show(name: Name | undefined, hint = ""): void {
  if (name === shown) return;
  shown = name;
  outline.hidden = !name;
  tip.replaceChildren(...(name ? [create("code", {}, name.text), create("small", {}, hint)] : []));
  if (!name) return;

  const { left, top, bottom, width, height } = name.range.getBoundingClientRect();
  Object.assign(outline.style, {
    left: `${left + scrollX}px`,
    top: `${top + scrollY}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  tip.style.left = "0";
  const room = document.documentElement.clientWidth - tip.offsetWidth - margin;
  const fitsBelow = bottom + tip.offsetHeight + margin < innerHeight;
  tip.style.left = `${Math.max(margin, Math.min(left, room)) + scrollX}px`;
  tip.style.top = `${(fitsBelow ? bottom + 4 : top - tip.offsetHeight - 4) + scrollY}px`;
}

addEventListener("keydown", ({ key }) => key === "Escape" && show(undefined));
addEventListener("resize", () => show(undefined));
addEventListener("pointerdown", () => show(undefined));

/** Fetches a listing's types, and gives what answers its pointer's and keyboard's events. */
export async function typeTooltip(
  listing: HTMLElement,
  address: string,
): Promise<(event: Event) => void> {
  const names = locateNames(listing, await (await fetch(address)).json());

  function showByKey(name: Name | undefined): void {
    name?.range.startContainer.parentElement?.scrollIntoView({ block: "nearest" });
    show(name, "← → for other names");
  }

  return (event) => {
    const isTouch = event instanceof PointerEvent && event.pointerType === "touch";
    if (event instanceof KeyboardEvent) {
      const by = moves[event.key];
      if (!by) return;
      const end = by > 0 ? 0 : -1;
      showByKey(names.at(shown ? (names.indexOf(shown) + by) % names.length : end));
    } else if (event.type === "focus") {
      if (listing.matches(":focus-visible")) showByKey(names[0]);
    } else if (event.type === "blur" || event.type === "pointerleave") {
      // A finger leaves as soon as it has tapped.
      if (!isTouch) show(undefined);
    } else if (event instanceof MouseEvent && event.type === "click") {
      const isOnCode = (event.target as Element).closest("pre") && getSelection()?.isCollapsed;
      if (isOnCode) show(nameAt(names, event.clientX, event.clientY, fingerReach));
    } else if (event instanceof MouseEvent && !isTouch && event.buttons === 0) {
      show(nameAt(names, event.clientX, event.clientY, 1));
    }
  };
}
