import { pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import type { Filetype } from "../../runner/sources/paths.ts";
import type { Notice } from "../notice.ts";
import { fragmentFor } from "./link.ts";

/** Copies a link to the code or, where the browser will not, shows it. */
export async function share(code: string, filetype: Filetype, notice: Notice): Promise<void> {
  const link = fragmentFor(code);
  if ("error" in link) return notice.show(link.error);
  const query = filetype === "js" ? "?filetype=js" : "";
  const value = location.origin + pageAddress("playground") + query + link.fragment;
  try {
    await navigator.clipboard.writeText(value);
    notice.tell("Link copied. It holds the code as it is now, and nothing was uploaded.");
  } catch {
    const field = create("input", { value, readOnly: true });
    notice.tell(create("label", {}, "Copy this link, which holds the code:", field));
    field.focus();
    field.select();
  }
}
