// examples/closures-over-classes/one-method-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/one-method-class
// or, on Node 26: node examples/closures-over-classes/one-method-class.ts

class PriceFormatter {
  symbol: string;
  decimals: number;

  constructor(symbol: string, decimals: number) {
    this.symbol = symbol;
    this.decimals = decimals;
  }

  format(price: number): string {
    return this.symbol + price.toFixed(this.decimals);
  }
}

function priceFormatter(symbol: string, decimals: number) {
  return (price: number): string => symbol + price.toFixed(decimals);
}

const instance = new PriceFormatter("£", 2);
const closure = priceFormatter("£", 2);

console.log("instance:", instance.format(4.5));
console.log("closure:", closure(4.5));

// which outputs:
// instance: £4.50
// closure: £4.50
