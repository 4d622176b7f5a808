// examples/closures-over-classes/wrapper-keeps-this.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-keeps-this
// or, on Node 26: node examples/closures-over-classes/wrapper-keeps-this.ts

import { logged } from "./wrapper.ts";

const shop = {
  symbol: "£",
  format(price: number): string {
    return this.symbol + price;
  },
};

shop.format = logged(shop.format);
shop.format(5);

// which outputs:
// called with [ 5 ] and gave £5
