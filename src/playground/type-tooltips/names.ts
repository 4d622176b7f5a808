import type { NameType } from "../../execute/model.ts";

export interface Name {
  range: Range;
  text: string;
}

/** Finds each name in the listing's text, so that the page needs no markup for any of them. */
export function locateNames(listing: HTMLElement, types: NameType[]): Name[] {
  const texts: { node: Text; start: number }[] = [];
  let offset = 0;
  for (const line of listing.querySelectorAll(".ec-line > .code")) {
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    for (
      let node = walker.nextNode() as Text | null;
      node;
      node = walker.nextNode() as Text | null
    ) {
      texts.push({ node, start: offset });
      // An empty line holds a line feed, to give it height.
      if (node.data !== "\n") offset += node.length;
    }
    offset += "\n".length;
  }

  return types.flatMap(({ start, end, text }) => {
    const first = texts.findLast((each) => each.start <= start);
    const last = texts.findLast((each) => each.start < end);
    if (!first || !last || end - last.start > last.node.length) return [];
    const range = new Range();
    range.setStart(first.node, start - first.start);
    range.setEnd(last.node, end - last.start);
    return { range, text };
  });
}

/** The name under a point or, for a finger, the nearest within `reach` pixels. */
export function nameAt(names: Name[], x: number, y: number, reach: number): Name | undefined {
  const distanceTo = ({ left, right, top, bottom }: DOMRect): number =>
    Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
  const distances = names.map(({ range }) =>
    Math.min(...[...range.getClientRects()].map(distanceTo)),
  );
  const least = Math.min(...distances);
  return least <= reach ? names[distances.indexOf(least)] : undefined;
}
