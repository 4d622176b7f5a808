// examples/closures-over-classes/first-decorator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// It needs a compile step, so run it with: npm run example closures-over-classes/first-decorator

import { logged } from "./wrapper.ts";

class Shop {
  symbol = "£";

  @logged
  format(price: number): string {
    return this.symbol + price;
  }
}

new Shop().format(5);

// which outputs:
// called with [ 5 ] and gave £5
