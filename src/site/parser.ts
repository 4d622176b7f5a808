import type { Root } from "mdast";
import remarkSmartypants from "remark-smartypants";
import { unified, type Processor } from "unified";
import { visit } from "unist-util-visit";
import { parseInPieces } from "../chapter/pieces.ts";
import { packageFolder } from "../execute/project.ts";
import { Store, versionOf } from "../execute/store.ts";

/**
 * Has Astro parse only the pieces of a page that have changed. Curling the quotes costs as much as
 * parsing, so that is done here too, in place of Astro's `smartypants`.
 */
export function remarkInPieces(this: Processor): void {
  const parse = this.parser as (text: string) => Root;
  const curlQuotes = unified().use(remarkSmartypants);
  const store = new Store<Root>(packageFolder, "trees");
  const version = versionOf(["package-lock.json", "astro.config.mjs", "src/site/parser.ts"]);

  function parseOnce(text: string, isMdx: boolean): Root {
    const key = [version, isMdx, text];
    const known = store.read(key);
    if (known) return known;
    const tree = curlQuotes.runSync(parse(text)) as Root;
    store.write(key, tree);
    return tree;
  }

  this.parser = (text, { extname }) => {
    const isMdx = extname === ".mdx";
    const tree = parseInPieces(text, (piece) => parseOnce(piece, isMdx));
    // A reference is recognised only when it is parsed together with its definition.
    return hasDefinition(tree) ? parseOnce(text, isMdx) : tree;
  };
}

function hasDefinition(tree: Root): boolean {
  let found = false;
  visit(tree, ["definition", "footnoteDefinition"], () => void (found = true));
  return found;
}
