import type { Code } from "mdast";
import type { Fence } from "../chapter/model.ts";

/** A fence as the highlighter should see it: our options gone, and its own left. */
export function listing(fence: Fence, extraOptions = ""): Code {
  const meta = `${fence.display} ${extraOptions}`.trim();
  return { type: "code", lang: fence.language, meta, value: fence.code };
}
