import { Html } from "../../diagram/html.ts";
import { Store, versionOf } from "../../execute/cache/store.ts";

/** Laying a picture out is slow, so each is kept until its data or the code that draws it changes. */
export function cachedDrawing(root: string): (key: unknown, draw: () => Html) => Html {
  const store = new Store<string>(root, "pictures");
  const version = versionOf(["src/diagram/**/*.ts"]);
  return (key, draw) => {
    const known = store.read([version, key]);
    if (known !== undefined) return new Html(known);
    const picture = draw();
    store.write([version, key], picture.markup);
    return picture;
  };
}
