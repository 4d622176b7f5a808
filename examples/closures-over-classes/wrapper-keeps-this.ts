// examples/closures-over-classes/wrapper-keeps-this.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-keeps-this
// or, on Node 26: node examples/closures-over-classes/wrapper-keeps-this.ts

import { logged } from "./wrapper.ts";

const shop = {
  menu: ["tea", "toast"],
  search(text: string): string[] {
    return this.menu.filter((item) => item.startsWith(text));
  },
};

shop.search = logged(shop.search);
shop.search("to");

// which outputs:
// called with [ 'to' ] and gave [ 'toast' ]
