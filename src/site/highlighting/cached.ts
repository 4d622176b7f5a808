import { createRenderer, ExpressiveCodeBlock } from "@astrojs/starlight/expressive-code";
import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import { packageFolder } from "../../execute/project.ts";
import { Store, versionOf } from "../../execute/cache/store.ts";

const inputs = [
  "package-lock.json",
  "src/site/highlighting/*",
  "src/playground/editor/syntax-colors.ts",
];

/**
 * Highlights each listing once, and hands it on as finished markup. Left as a tree, its hundreds
 * of spans would be compiled by MDX on every save.
 */
export const createCachingRenderer: typeof createRenderer = async (options) => {
  const renderer = await createRenderer(options);
  const render = renderer.ec.render.bind(renderer.ec);
  const store = new Store<string>(packageFolder, "listings");
  const version = versionOf(inputs);
  const partsOf = async (block: ExpressiveCodeBlock): Promise<ElementContent[]> =>
    (await render(block)).renderedGroupAst.children;

  renderer.ec.render = async (block) => {
    if (!(block instanceof ExpressiveCodeBlock)) return render(block);
    const { parentDocument } = block;
    const key = [version, block.code, block.language, block.meta];
    let markup = store.read(key);
    if (markup === undefined) {
      markup = toHtml((await partsOf(block)).filter((part) => !isAsset(part)));
      store.write(key, markup);
    }
    // A page's first listing links to the styles, by an address that depends on the site's base.
    if (parentDocument?.positionInDocument?.groupIndex === 0) {
      const empty = new ExpressiveCodeBlock({ code: "", language: "text", parentDocument });
      markup = toHtml((await partsOf(empty)).filter(isAsset)) + markup;
    }
    const renderedGroupAst = embed(markup, parentDocument?.sourceFilePath ?? "");
    return { renderedGroupAst, renderedGroupContents: [], styles: new Set() };
  };
  return renderer;
};

function isAsset(part: ElementContent): boolean {
  return part.type === "element" && ["link", "script"].includes(part.tagName);
}

function embed(markup: string, file: string): Element {
  const wrapper = h("div.expressive-code");
  if (/\.mdx$/i.test(file)) wrapper.properties["set:html"] = markup;
  else wrapper.children.push({ type: "raw", value: markup });
  return wrapper;
}
