/** The site's root, with a slash at its end. */
export const home = import.meta.env.BASE_URL.replace(/\/?$/, "/");

/** A path within the site, such as a chapter's id, as part of an address. */
export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

export function pageAddress(id: string): string {
  return home + encodePath(`${id}/`.replace(/(?<=^|\/)index\/$/, ""));
}
