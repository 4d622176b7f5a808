import type { Code } from "mdast";
import type { Fence } from "../../chapter/model.ts";
import { typeQueriesIn } from "../../execute/types/type-queries.ts";
import { digest } from "../assets.ts";
import type { Page } from "./page.ts";

/** A fence as the highlighter should see it: our options gone, its own left, and its pinned types. */
export function listing(fence: Fence, { checked }: Page, extraOptions = ""): Code {
  const pins = typeQueriesIn(fence, checked.types.get(fence) ?? []).map(
    ({ line, type = "" }) => `pin="${line}:${encodeURIComponent(type)}"`,
  );
  // MDX passes a listing through an HTML parser, which drops a line feed that opens a <pre>.
  const blank = fence.code.startsWith("\n") ? `blankLines=${fence.code.search(/[^\n]|$/)}` : "";
  const meta = [fence.display, extraOptions, blank, ...pins].join(" ").trim();
  return { type: "code", lang: fence.language, meta, value: fence.code };
}

/** Where a figure fetches the types of its listing's names. */
export function typesAddress(fence: Fence, { checked, assets }: Page): string | undefined {
  const types = checked.types.get(fence);
  return types && assets.add(`_types/${digest(types)}.json`, () => JSON.stringify(types));
}
