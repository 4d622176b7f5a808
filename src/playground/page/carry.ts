import { pageAddress } from "../../browser/addresses.ts";
import { portable } from "../../runner/sources/imports.ts";
import { fragmentFor } from "./link.ts";

/** Goes to the playground page with a block's code, or else says why not. */
export async function carryToPlayground(path: string, code: string): Promise<string | undefined> {
  const link = fragmentFor(await portable(path, code));
  if ("fault" in link) return "This code is too long to carry over. Copy it, and paste it there.";
  location.assign(pageAddress("playground") + link.fragment);
  return undefined;
}
