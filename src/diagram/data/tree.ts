import type { Tree } from "../../execute/judge/draw-data.ts";
import { html, type Html } from "../html.ts";

const levelHeight = 50;
const radius = 14;
const characterWidth = 8;

/** Arrays as binary trees, side by side. An item that differs from the tree before is marked. */
export function drawTrees(trees: Tree[]): Html {
  const all = trees.flatMap(({ items }) => items);
  const nodeWidth = Math.max(2 * radius, ...all.map((item) => item.length * characterWidth + 10));
  const levels = Math.max(...trees.map(({ items }) => levelOf(items.length - 1))) + 1;
  const width = 2 ** (levels - 1) * (nodeWidth + 12);
  const height = levels * levelHeight - 4;

  function centre(index: number): { x: number; y: number } {
    const inLevel = 2 ** levelOf(index);
    return {
      x: ((index + 1 - inLevel + 0.5) / inLevel) * width,
      y: levelOf(index) * levelHeight + radius + 2,
    };
  }
  function branch(index: number): Html {
    const [from, to] = [centre(parentOf(index)), centre(index)];
    return html`<path d="M${from.x} ${from.y}L${to.x} ${to.y}"/>`;
  }
  function node(item: string, index: number, isChanged: boolean): Html {
    const { x, y } = centre(index);
    return html`<rect class="${isChanged && "wo-moved"}" x="${x - nodeWidth / 2}" y="${y - radius}" width="${nodeWidth}" height="${2 * radius}" rx="${radius}"/><text x="${x}" y="${y + 5}">${item}</text><text class="wo-index" x="${x}" y="${y + radius + 12}">${index}</text>`;
  }

  const pictures = trees.map(({ caption, items }, at) => {
    const before = trees[at - 1]?.items;
    const branches = items.slice(1).map((_, index) => branch(index + 1));
    const nodes = items.map((item, index) => node(item, index, !!before && before[index] !== item));
    return html`<div><svg role="img" aria-label="${inWords(items)}" width="${width}" viewBox="0 0 ${width} ${height}">${branches}${nodes}</svg><p>${caption}</p></div>`;
  });
  const key = trees.length > 1 ? "; a coloured item has just changed" : "";
  return html`<div class="wo-drawing" data-pagefind-ignore><p class="wo-label">drawn as ${trees.length > 1 ? "trees" : "a tree"}</p><div class="wo-trees">${pictures}</div><p class="wo-legend">The small numbers are indexes in the array${key}.</p></div>`;
}

function levelOf(index: number): number {
  return Math.floor(Math.log2(index + 1));
}

function parentOf(index: number): number {
  return Math.floor((index - 1) / 2);
}

function inWords(items: string[]): string {
  const families = items.flatMap((item, index) => {
    const children = items.slice(2 * index + 1, 2 * index + 3);
    return children.length > 0 ? `Under ${item}: ${children.join(" and ")}.` : [];
  });
  return [`A tree with ${items[0]} on top.`, ...families].join(" ");
}
