import { globSync } from "node:fs";
import path from "node:path";
import { createRenderer, ExpressiveCodeBlock } from "@astrojs/starlight/expressive-code";
import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import { digestFile } from "../../execute/disk.ts";
import { packageFolder } from "../../execute/project.ts";
import { Store } from "../../execute/store.ts";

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
  const files = globSync(inputs, { cwd: packageFolder }).sort();
  const version = files.map((file) => digestFile(path.join(packageFolder, file)));

  renderer.ec.render = async (block) => {
    if (!(block instanceof ExpressiveCodeBlock)) return render(block);
    const { sourceFilePath = "", positionInDocument } = block.parentDocument ?? {};
    // A page's first listing also links to the styles, by an address that depends on the base.
    const isFirst = positionInDocument?.groupIndex === 0;
    const key = [version, block.code, block.language, block.meta];
    let markup = isFirst ? undefined : store.read(key);
    if (markup === undefined) {
      markup = toHtml((await render(block)).renderedGroupAst.children);
      if (!isFirst) store.write(key, markup);
    }
    const renderedGroupAst = embed(markup, sourceFilePath);
    return { renderedGroupAst, renderedGroupContents: [], styles: new Set() };
  };
  return renderer;
};

function embed(markup: string, file: string): Element {
  const wrapper = h("div.expressive-code");
  if (/\.mdx$/i.test(file)) wrapper.properties["set:html"] = markup;
  else wrapper.children.push({ type: "raw", value: markup });
  return wrapper;
}
