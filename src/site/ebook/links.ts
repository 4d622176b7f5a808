import type { Element, ElementContent, Properties } from "hast";

const origin = "https://book.invalid";

/** Where a link within the site leads. */
export interface Target {
  /** A page's address from the site's root, with a slash at its end. */
  address: string;
  anchor: string;
  /** The whole link, from the site's root. */
  href: string;
}

export interface Linking {
  base: string;
  /** The address of the page that the links are on. */
  from: string;
  /** A link that gets nothing is left as text. */
  href(target: Target): string | undefined;
  id?(id: string): string;
}

/** A copy of part of a chapter, with its links and anchors as one edition needs them. */
export function relinked(node: Element, linking: Linking): Element {
  const { base, from } = linking;
  const properties: Properties = { ...node.properties };
  const url = properties.href && URL.parse(String(properties.href), origin + base + from);
  if (url && url.origin === origin) {
    const path = url.pathname.slice(base.length);
    properties.href = linking.href({
      address: path.replace(/\/?$/, "/"),
      anchor: url.hash.slice(1),
      href: path + url.search + url.hash,
    });
  }
  if (properties.id && linking.id) properties.id = linking.id(String(properties.id));
  const copy = (child: ElementContent): ElementContent =>
    child.type === "element" ? relinked(child, linking) : child;
  return { ...node, properties, children: node.children.map(copy) };
}
