import type { RootContent } from "mdast";
import { Html } from "../../diagram/html.ts";

/** An element around parts of the page that are still Markdown. */
export function element(
  name: string,
  properties: Record<string, string | undefined>,
  children: (RootContent | Html)[],
): RootContent {
  // Any container would do: `hName` replaces it.
  return {
    type: "blockquote",
    data: { hName: name, hProperties: properties },
    children: children.map((child) =>
      child instanceof Html ? { type: "html", value: child.markup } : child,
    ),
  } as RootContent;
}
