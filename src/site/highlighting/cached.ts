import {
  ExpressiveCode,
  ExpressiveCodeBlock,
  type createRenderer,
  type ExpressiveCodeConfig,
} from "@astrojs/starlight/expressive-code";
import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import { Store, versionOf } from "../../execute/cache/store.ts";
import { packageFolder } from "../../execute/project.ts";

const inputs = [
  "package-lock.json",
  "src/site/highlighting/*",
  "src/playground/editor/syntax-colors.ts",
];

/** Highlighting is the slowest part of a build, so each listing's HTML is kept on disk. */
class CachingExpressiveCode extends ExpressiveCode {
  readonly #store = new Store<string>(packageFolder, "listings");
  readonly #version = versionOf(inputs);

  override async render(
    ...[block, options]: Parameters<ExpressiveCode["render"]>
  ): ReturnType<ExpressiveCode["render"]> {
    if (!(block instanceof ExpressiveCodeBlock)) return super.render(block, options);
    const { positionInDocument, sourceFilePath = "" } = block.parentDocument ?? {};
    // A page's first listing also gets the links to the styles and scripts, which depend on the
    // site's base path. See createAstroRenderer in
    // https://github.com/expressive-code/expressive-code/tree/main/packages/astro-expressive-code
    const store = positionInDocument?.groupIndex === 0 ? undefined : this.#store;
    const key = [this.#version, block.code, block.language, block.meta];
    let markup = store?.read(key);
    if (markup === undefined) {
      markup = toHtml((await super.render(block, options)).renderedGroupAst.children);
      store?.write(key, markup);
    }
    const renderedGroupAst = wrapHtml(markup, sourceFilePath);
    return { renderedGroupAst, renderedGroupContents: [], styles: new Set() };
  }
}

/** For Expressive Code's `customCreateRenderer` option. */
export const createCachingRenderer: typeof createRenderer = async (options) => {
  // `createRenderer` would also load themes that are given by name. Ours are objects already.
  const ec = new CachingExpressiveCode(options as ExpressiveCodeConfig);
  return {
    ec,
    baseStyles: await ec.getBaseStyles(),
    themeStyles: await ec.getThemeStyles(),
    jsModules: await ec.getJsModules(),
  };
};

/** One node that holds finished HTML. As a tree, each of its spans would be compiled by MDX. */
function wrapHtml(markup: string, file: string): Element {
  const wrapper = h("div.expressive-code");
  if (/\.mdx$/i.test(file)) wrapper.properties["set:html"] = markup;
  else wrapper.children.push({ type: "raw", value: markup });
  return wrapper;
}
