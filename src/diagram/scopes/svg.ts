import { html, type Html } from "../html.ts";
import { isChanged, type Card, type Row } from "./cards.ts";
import { edgeKey, type Placed, type Point } from "./graph.ts";
import type { Layout } from "./layout.ts";
import { cell, codeWidth, padding, pillPadding } from "./measure.ts";

const rowHeight = 2 * cell;
const baseline = 14;
const foot = 2;
const corner = 5;
const head = { length: 7, halfWidth: 3.5 };
/** On a wide page the text grows to the size of the listing's. */
const enlargement = 1.1;

export interface Marks {
  /** The scope in which the code is running. */
  running?: number;
  /** The step before, against which changes are marked. */
  before?: Card[];
}

/** An SVG element in pieces, most of which are the same from one step to the next. */
export function draw(cards: Card[], layout: Layout, fit: string, marks: Marks = {}): Html[] {
  const { start, end } = layout;
  const [width, height] = [(end.x - start.x) * cell + 4, (end.y - start.y) * cell + foot + 4];
  const viewBox = [start.x * cell - 2, start.y * cell - 2, width, height].join(" ");
  const size = (length: number): number => Math.round(length * enlargement);
  return [
    html`<svg class="${fit}" viewBox="${viewBox}" width="${size(width)}" height="${size(height)}" aria-hidden="true">`,
    ...cards.map((card) => drawCard(card, layout.boxes.get(card.id) as Placed, marks)),
    ...cards.flatMap(({ id, rows }) =>
      rows.flatMap((row, index) => {
        const points = row.arrow && layout.arrows.get(edgeKey(id, index, row.arrow));
        return points ? drawArrow(points, row) : [];
      }),
    ),
    html`</svg>`,
  ];
}

function drawCard(card: Card, { x, y, width: cells }: Placed, { running, before }: Marks): Html {
  const { id, kind, rows } = card;
  const [width, height] = [cells * cell, rows.length * rowHeight + foot];
  const radius = kind === "scope" ? 6 : kind === "function" ? 10 : 0;
  const drawn = rows.map((row, index) => {
    const top = index * rowHeight;
    const mark =
      isChanged(row, card, before) &&
      html`<rect class="wo-changed" x="2" y="${top + 1.5}" width="${width - 4}" height="${rowHeight - 3}" rx="3"/>`;
    return html`${mark}${drawRow(row, card, top, width)}`;
  });
  const rule = rows.length > 1 && html`<path class="wo-rule" d="M0 ${rowHeight}h${width}"/>`;
  return html`<g class="wo-box wo-${kind}${id === running && " wo-running"}" data-box="${id}" transform="translate(${x * cell} ${y * cell})"><rect width="${width}" height="${height}" rx="${radius}"/>${rule}${drawn}</g>`;
}

function drawRow({ kind, name, text }: Row, card: Card, top: number, width: number): Html {
  const y = top + baseline;
  if (kind === "prototype")
    return html`<text class="wo-state" x="${padding}" y="${y}">${text}</text>`;
  if (kind === "title" || kind === "state" || kind === "code") {
    const suffix =
      kind === "title" &&
      card.kind === "scope" &&
      html`<tspan class="wo-state" dx="5">scope</tspan>`;
    return html`<text class="wo-${kind}" x="${padding}" y="${y}">${text}${suffix}</text>`;
  }
  const key = name && html`<text x="${padding}" y="${y}">${name}</text>`;
  if (kind === "value") {
    const tone = text.startsWith('"') ? "wo-string" : "wo-constant";
    return html`${key}${text && html`<text class="${tone}" x="${width - padding}" y="${y}">${text}</text>`}`;
  }
  const length = codeWidth(text) + 2 * pillPadding;
  const left = width - length - 3;
  return html`${key}<g class="wo-function"><rect x="${left}" y="${top + 2}" width="${length}" height="${rowHeight - 4}" rx="8"/><text x="${left + pillPadding}" y="${y}">${text}</text></g>`;
}

/** Drawn from its tip backwards, so that the dashes of arrows that have joined fall together. */
function drawArrow(cells: Point[], { kind, arrow }: Row): Html {
  const points = cells.map(({ x, y }) => ({ x: x * cell, y: y * cell })).reverse();
  const towards = (a: Point, b: Point, length: number, aside = 0): string => {
    const [x, y] = [Math.sign(b.x - a.x), Math.sign(b.y - a.y)];
    return `${a.x + x * length + y * aside} ${a.y + y * length + x * aside}`;
  };
  const bends = points.flatMap((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after || before.x === after.x || before.y === after.y) return [];
    return `L${towards(point, before, corner)}Q${point.x} ${point.y} ${towards(point, after, corner)}`;
  });
  const [tip, shaft] = points as [Point, Point];
  const port = points.at(-1) as Point;
  const tail = port.x - (kind === "function" ? 3 : padding + 2);
  const barbs = [1, -1].map((side) => towards(tip, shaft, head.length, side * head.halfWidth));
  const dot = kind !== "function" && html`<circle cx="${tail}" cy="${port.y}" r="2.5"/>`;
  return html`<g class="wo-${arrow?.verb}"><path class="wo-shaft" d="M${towards(tip, shaft, corner)}${bends}H${tail}"/><path d="M${towards(tip, shaft, 0.5)}L${barbs.join(" ")}z"/>${dot}</g>`;
}
