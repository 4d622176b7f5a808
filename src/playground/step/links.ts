// A link to a step: the code is in its fragment, and the step is in its query.
import { pageAddress } from "../../browser/addresses.ts";
import type { Links, Moment } from "../../diagram/stepper/run.ts";
import { portable } from "../../runner/sources/imports.ts";
import { playgroundPath } from "../../runner/sources/paths.ts";
import { fragmentFor } from "../page/link.ts";

export async function linksTo(path: string, code: string, moment: Moment): Promise<Links> {
  const link = fragmentFor(await portable(path, code));
  if ("error" in link) return { error: link.error };
  const query = new URLSearchParams({ step: `${moment.at + 1}` });
  // The book's own JavaScript is a module, and must not open as a classic script.
  if (path === playgroundPath("js")) query.set("filetype", "js");
  if (moment.view === "timeline") query.set("view", "timeline");
  if (moment.prototypes) query.set("prototypes", "on");
  const addressOf = (page: string): string =>
    `${location.origin}${pageAddress(page)}?${query}${link.fragment}`;
  return { page: addressOf("playground"), embed: addressOf("embed") };
}
