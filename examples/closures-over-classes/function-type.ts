// examples/closures-over-classes/function-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/function-type
// or, on Node 26: node examples/closures-over-classes/function-type.ts

type Format = (price: number) => string;

function priceFormatter(symbol: string, decimals: number): Format {
  return (price) => symbol + price.toFixed(decimals);
}

export function receipt(prices: number[], format: Format): string {
  return prices.map((price) => format(price)).join(" + ");
}

const yen = priceFormatter("¥", 0);
const hidden = () => "***";

console.log("in yen:", receipt([450, 1200], yen));
console.log("as a gift:", receipt([450, 1200], hidden));

// which outputs:
// in yen: ¥450 + ¥1200
// as a gift: *** + ***
