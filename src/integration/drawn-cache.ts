import { globSync } from "node:fs";
import path from "node:path";
import { Html } from "../diagram/html.ts";
import { digestFile } from "../execute/disk.ts";
import { Store } from "../execute/store.ts";

/** Laying a picture out is slow, so each is kept until its data or the code that draws it changes. */
export function cachedDrawing(root: string): (key: unknown, draw: () => Html) => Html {
  const store = new Store<string>(root, "pictures");
  const folder = path.join(import.meta.dirname, "..", "diagram");
  const version = globSync("**/*.ts", { cwd: folder })
    .sort()
    .map((file) => digestFile(path.join(folder, file)));
  return (key, draw) => {
    const known = store.read([version, key]);
    if (known !== undefined) return new Html(known);
    const picture = draw();
    store.write([version, key], picture.markup);
    return picture;
  };
}
