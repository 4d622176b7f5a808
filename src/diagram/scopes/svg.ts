import { html, type Html } from "../html.ts";
import { codeWidth, type Drawing, type Theme } from "../theme.ts";
import type { Point, Rectangle, Size } from "../layout/graph.ts";
import { layOut, type Layout } from "../layout/layout.ts";
import type { Arrow, Card, Item, Row } from "./card.ts";
import {
  capsulePadding,
  cell,
  gap,
  graphOf,
  heightOf,
  padding,
  suffixOf,
  type CardGraph,
} from "./measure.ts";
import { cellWidth } from "./rows.ts";

const rowHeight = 2 * cell;
const baseline = 14;
const corner = 5;
const head = { length: 7, halfWidth: 3.5 };
/** For outlines and arrowheads at the edge. */
const bleed = 4;

export interface Options {
  theme: Theme;
  /** In pixels: how much can be seen at full size. */
  room: Size;
  /** The scales at which the layout is tried. */
  scales?: number[];
  /** Every value gets a shape that can be pressed. */
  isInteractive?: boolean;
}

/** The same shapes one by one, for the stepper to keep those that a step leaves alone. */
export interface Pieces {
  boxes: { shape: Html; transform: string }[];
  arrows: Html[];
}

export function draw(cards: Card[], options: Options): Drawing & Pieces {
  const { theme, room, scales } = options;
  const graph = graphOf(cards);
  const inCells = {
    width: (room.width - 2 * bleed) / cell,
    height: (room.height - 2 * bleed) / cell,
  };
  const { positions, paths, bounds } = layoutOf(graph, inCells, scales);
  const boxes = cards.map((card) => {
    const at = positions.get(card.id) as Rectangle;
    return {
      shape: drawCard(card, at, options),
      transform: `translate(${at.x * cell} ${at.y * cell})`,
    };
  });
  const isSearched = ({ arrow }: Row): number => Number(arrow?.isSearched ?? false);
  const arrows = [...graph.edges.entries()]
    .sort(([, a], [, b]) => isSearched(a.row) - isSearched(b.row))
    .map(([index, { row }]) => drawArrow(paths[index] ?? [], row, theme));
  return {
    bounds: {
      x: bounds.x * cell - bleed,
      y: bounds.y * cell - bleed,
      width: bounds.width * cell + 2 * bleed,
      height: bounds.height * cell + 2 * bleed,
    },
    shapes: layers(
      theme,
      boxes.map(({ shape, transform }) => html`<g transform="${transform}">${shape}</g>`),
      arrows,
    ),
    boxes,
    arrows,
  };
}

/** With the paths in the order of the edges. */
type Reusable = Omit<Layout, "paths"> & { key: string; paths: Point[][] };
let latest: Reusable | undefined;

/** Many steps change only what the boxes say, and can have the layout of the one before. */
function layoutOf(graph: CardGraph, room: Size, scales?: number[]): Reusable {
  const edges = graph.edges.map((edge) => ({ ...edge, row: undefined }));
  const key = JSON.stringify([graph.nodes, edges, room, scales]);
  if (latest?.key === key) return latest;
  const layout = layOut(graph, room, scales);
  latest = { ...layout, key, paths: graph.edges.map((edge) => layout.paths.get(edge) ?? []) };
  return latest;
}

export function layers(theme: Theme, boxes: Html[] = [], arrows: Html[] = []): Html {
  return html`<g font-family="${theme.code}" font-size="12" fill="${theme.text}"><g class="wo-boxes">${boxes}</g><g class="wo-arrows">${arrows}</g></g>`;
}

function drawCard(card: Card, size: Size, options: Options): Html {
  const { id, kind, rows, isRunning, isMarked } = card;
  const { theme } = options;
  const [width, height] = [size.width * cell, size.height * cell];
  if (kind === "heading")
    return html`<g data-box="${id}">${prose(rows[0].text, 2, baseline, theme)}</g>`;

  type Look = [fill: string, stroke: string, radius: number];
  const plain: Look = [theme.paper, theme.line, 0];
  const looks: Record<typeof kind, Look> = {
    scope: [theme.scope, theme.accent, 6],
    function: [theme.capsule, theme.function, 10],
    generator: plain,
    array: plain,
    object: plain,
    promise: plain,
    timer: plain,
    microtask: plain,
    queue: plain,
  };
  const [fill, stroke, radius] = looks[kind];
  const shape = html`width="${width}" height="${height}" rx="${radius}"`;
  const weight = isRunning ? 2 : kind === "scope" || kind === "function" ? 0.6 : 1;
  let top = 0;
  const drawn = rows.map((row) => {
    const area = { x: 0, y: top, width, height: heightOf(row) * cell };
    top += area.height;
    if (row.cells) return drawCells(row.cells, area, options);
    const contents =
      row.kind === "title" ? drawTitle(card, width, theme) : drawRow(row, area, theme);
    return emphasised(row, area, contents, options);
  });
  const rule = html`<path d="M0 ${rowHeight}h${width}" stroke="${stroke}" opacity=".3"/>`;
  const mark = html`<rect class="wo-marked" ${shape} fill="none" stroke="${theme.mark}" stroke-width="2.5"/>`;
  return html`<g class="wo-box wo-${kind}${isRunning && " wo-running"}" data-box="${id}"><rect ${shape} fill="${fill}" stroke="${stroke}" stroke-width="${weight}"${kind === "queue" && html` stroke-dasharray="5 3"`}/>${rows.length > 1 && rule}${drawn}${isMarked && mark}</g>`;
}

/** Puts a row or a cell on its highlight, and in its outline. */
function emphasised(item: Item, area: Rectangle, contents: Html, options: Options): Html {
  const { isChanged, isMarked, source } = item;
  const { theme } = options;
  const isButton = options.isInteractive && source;
  if (!isChanged && !isMarked && !isButton) return contents;
  const classes = [isChanged && "wo-changed", isMarked && "wo-marked"].filter(Boolean).join(" ");
  const { x, y, width, height } = area;
  const shape = html`<rect class="${classes}" x="${x + 2}" y="${y + 1.5}" width="${width - 4}" height="${height - 3}" rx="3" fill="${isChanged ? theme.changed : "none"}"${isMarked && html` stroke="${theme.mark}" stroke-width="1.8"`}/>`;
  return isButton
    ? html`<g class="wo-value" role="button" tabindex="-1" data-of="${source.box}" data-slot="${source.slot}">${shape}${contents}</g>`
    : html`${shape}${contents}`;
}

function drawTitle(card: Card, width: number, theme: Theme): Html {
  const { text, name, aside, arrow } = card.rows[0];
  const tones: Record<string, string> = { scope: theme.accent, function: theme.function };
  const isBold = card.kind === "scope" || card.kind === "queue";
  const states: Record<string, string> = { fulfilled: theme.string, rejected: theme.error };
  const [after, right] = [padding + codeWidth(text), width - padding - (arrow ? gap : 0)];
  const suffix = suffixOf(card);
  return html`<text class="wo-title" x="${padding}" y="${baseline}" fill="${tones[card.kind] ?? theme.muted}"${isBold && html` font-weight="600"`}>${text}</text>${
    suffix && prose(suffix, after + gap / 2, baseline, theme)
  }${name && html`<text x="${after + gap}" y="${baseline}">${name}</text>`}${
    aside && prose(aside, right, baseline, theme, "end", states[aside])
  }`;
}

function drawRow(row: Row, { y: top, width }: Rectangle, theme: Theme): Html {
  const { kind, name, text, aside, isFunction } = row;
  const [y, right] = [top + baseline, width - padding];
  if (kind === "note") return prose(text, padding, y, theme);
  if (kind === "code") return html`<text x="${padding}" y="${y}">${text}</text>`;
  if (kind === "miss")
    return html`<text class="wo-miss" x="${padding}" y="${y}" fill="${theme.mark}" font-weight="600">${name}</text>${prose(text, padding + codeWidth(name) + gap / 2, y, theme, "", theme.mark)}`;

  const style = kind === "result" && html` font-style="italic" fill="${theme.muted}"`;
  const label = html`${name && html`<text x="${padding}" y="${y}"${style}>${name}</text>`}${
    aside && prose(aside, padding + codeWidth(name) + gap / 2, y, theme)
  }`;
  if (kind === "absent") return html`${label}${prose(text, right, y, theme, "end")}`;
  if (!isFunction) return html`${label}${text && value(text, right, y, "end", theme)}`;
  const length = codeWidth(text) + 2 * capsulePadding;
  const left = width - length - 3;
  return html`${label}<rect x="${left}" y="${top + 2}" width="${length}" height="${rowHeight - 4}" rx="8" fill="${theme.capsule}" stroke="${theme.function}" stroke-width=".6"/><text x="${left + capsulePadding}" y="${y}" fill="${theme.function}">${text}</text>`;
}

/** Each item stands under its index. */
function drawCells(cells: Item[], { y, height }: Rectangle, options: Options): Html {
  const { theme } = options;
  let x = padding / 2;
  return html`${cells.map((item) => {
    const area = { x, y, width: cellWidth(item), height };
    const middle = x + area.width / 2;
    x += area.width;
    const contents = html`<text x="${middle}" y="${y + 11}" text-anchor="middle" font-size="9" fill="${theme.muted}">${item.name}</text>${value(item.text, middle, y + 24, "middle", theme)}`;
    return emphasised(item, area, contents, options);
  })}`;
}

function value(text: string, x: number, y: number, anchor: string, theme: Theme): Html {
  const tone = text.startsWith('"')
    ? theme.string
    : /^[#[…]/.test(text)
      ? theme.text
      : theme.constant;
  return html`<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${tone}">${text}</text>`;
}

function prose(
  text: string,
  x: number,
  y: number,
  theme: Theme,
  anchor = "",
  tone = theme.muted,
): Html {
  return html`<text x="${x}" y="${y}"${anchor && html` text-anchor="${anchor}"`} font-family="${theme.prose}" font-style="italic" fill="${tone}">${text}</text>`;
}

/** The colour of an arrow, and the attributes of its shaft. */
export function arrowStyle({ verb, isSearched }: Omit<Arrow, "to">, theme: Theme): [string, Html] {
  const [colour, weight, dashes] = {
    holds: [theme.muted, 1.3, ""] as const,
    keeps: [theme.accent, 1.3, html` stroke-dasharray="4 2.5"`] as const,
    inherits: [theme.string, 2.2, html` stroke-dasharray=".1 3.8" stroke-linecap="round"`] as const,
  }[verb];
  const tone = isSearched ? theme.mark : colour;
  return [
    tone,
    html`fill="none" stroke="${tone}" stroke-width="${isSearched ? 3 : weight}"${dashes}`,
  ];
}

/** Drawn from its tip backwards, so that the dashes of arrows that have joined fall together. */
function drawArrow(cells: Point[], row: Row, theme: Theme): Html {
  const arrow = row.arrow as Arrow;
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
  const tail = port.x - (row.isFunction ? 3 : padding + 2);
  const halfWidth = head.halfWidth * (arrow.isSearched ? 1.5 : 1);
  const barbs = [1, -1].map((side) => towards(tip, shaft, head.length, side * halfWidth));
  const dot = !row.isFunction && html`<circle cx="${tail}" cy="${port.y}" r="2.5"/>`;
  const [colour, stroke] = arrowStyle(arrow, theme);
  return html`<g class="wo-${arrow.verb}${arrow.isSearched && " wo-searched"}" fill="${colour}"><path class="wo-shaft" ${stroke} d="M${towards(tip, shaft, corner)}${bends}H${tail}"/><path d="M${towards(tip, shaft, 0.5)}L${barbs.join(" ")}z"/>${dot}</g>`;
}
