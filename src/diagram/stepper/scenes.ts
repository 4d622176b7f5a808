// One layout for a whole run would be slow, and full of room for boxes that are not there. So a run
// is cut into scenes. Boxes stay put within a scene, which is laid out only when it is reached.
import type { Step } from "../../trace/model.ts";
import { cardsOf, type Card } from "../scopes/cards.ts";
import { describe, namesOf } from "../scopes/describe.ts";
import { graphOf, type Placed } from "../scopes/graph.ts";
import { html, type Html } from "../html.ts";
import { chooseSides, layOut, type Layout } from "../scopes/layout.ts";
import { place } from "../scopes/place.ts";
import { draw } from "../scopes/svg.ts";
import { untangled } from "./untangle.ts";

const longestScene = 250;
/** The search for a neater layout must not keep the reader waiting. */
const patience = 200_000;
/** Boxes in a scene, beyond those of its fullest step. */
const maxPassingBoxes = 24;
/** Functions that have a box of their own only because another step needs it. */
const maxNeedlessBoxes = 2;
/** In cells: the height that may be left empty above the boxes of a step, if it then has to scroll. */
const maxBlank = 10;

/** In cells: how much can be seen without scrolling. */
export interface Room {
  width: number;
  height: number;
}

interface Scene {
  /** By the index of the step. The step before the scene is there too. */
  pictures: Card[][];
  layout: Layout;
  names: Map<number, string>;
}

/** Gives the picture of any step, with the same in words. It does not depend on the way there. */
export function picturesIn(steps: Step[], room: Room): (index: number) => Html {
  const tried = new Map<string, Scene | undefined>();

  function sceneAt(index: number, from: number, to: number): Scene {
    const key = `${from} ${to}`;
    if (!tried.has(key)) tried.set(key, sceneOf(steps, from, to, room));
    const scene = tried.get(key);
    if (scene) return scene;
    const cut = quietest(steps, from, to);
    return index < cut ? sceneAt(index, from, cut) : sceneAt(index, cut, to);
  }

  return (index) => {
    const { pictures, layout, names } = sceneAt(index, 0, steps.length);
    const [before, cards = []] = [pictures[index - 1], pictures[index]];
    const running = steps[index]?.stack.at(-1)?.scope;
    const sentences = describe(cards, names, before).map((each) => html`<li>${each}</li>`);
    return html`${draw(cards, layout, "", { running, before })}<ul class="wo-words">${sentences}</ul>`;
  };
}

/** Gives nothing if the steps would not make a good scene. One step always does. */
function sceneOf(steps: Step[], from: number, to: number, room: Room): Scene | undefined {
  const canSplit = to - from > 1;
  if (to - from > longestScene || (canSplit && isCrowded(steps.slice(from, to)))) return undefined;
  const first = Math.max(from - 1, 0);
  const pictures = new Array<Card[]>(first).concat(cardsOf(untangled(steps.slice(first, to))));
  const own = pictures.slice(from);
  const isPadded = (cards: Card[], index: number): boolean =>
    cards.length - cardsOf([steps[from + index] as Step]).flat().length > maxNeedlessBoxes;
  if (canSplit && own.some(isPadded)) return undefined;

  const places = place(graphOf(own), room.width, new Map());
  if (canSplit && own.some((cards) => isSparse(cards, places, room))) return undefined;
  const fullest = own.reduce((most, cards) => (cards.length >= most.length ? cards : most));
  const layout = layOut(own, room.width, chooseSides(fullest, room.width, patience));
  return { pictures, layout, names: namesOf(own) };
}

function isCrowded(steps: Step[]): boolean {
  const ids = new Set(steps.flatMap(({ boxes }) => boxes.map(({ id }) => id)));
  return ids.size > Math.max(...steps.map(({ boxes }) => boxes.length)) + maxPassingBoxes;
}

function isSparse(cards: Card[], places: Map<number, Placed>, room: Room): boolean {
  const spans = cards.map(({ id, rows }) => ({ top: places.get(id)?.y ?? 0, rows }));
  let [bottom, blank] = [0, 0];
  for (const { top, rows } of spans.sort((a, b) => a.top - b.top)) {
    blank += Math.max(top - bottom, 0);
    // A row is two cells high, and so is the margin under a box.
    bottom = Math.max(bottom, top + 2 * rows.length + 2);
  }
  return blank > (bottom > room.height ? maxBlank : room.height / 2);
}

/** Near the middle, the step with the fewest boxes to move. */
function quietest(steps: Step[], from: number, to: number): number {
  const quarter = Math.ceil((to - from) / 4);
  const counts = steps.slice(from + quarter, to - quarter + 1).map(({ boxes }) => boxes.length);
  return from + quarter + counts.lastIndexOf(Math.min(...counts));
}
