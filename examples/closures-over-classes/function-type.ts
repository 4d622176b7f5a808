// examples/closures-over-classes/function-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npx which-outputs run closures-over-classes/function-type
// or, on Node 26: node examples/closures-over-classes/function-type.ts

type Format = (price: number) => string;

function priceFormatter(symbol: string, decimals: number): Format {
  return (price) => symbol + price.toFixed(decimals);
}

function receipt(prices: number[], format: Format): string {
  return prices.map(format).join(" + ");
}

const prices = [450, 1200];
const hidden: Format = () => "***";

console.log("in yen:", receipt(prices, priceFormatter("¥", 0)));
console.log("as a gift:", receipt(prices, hidden));
console.log("bare:", receipt(prices, String));

// which outputs:
// in yen: ¥450 + ¥1200
// as a gift: *** + ***
// bare: 450 + 1200
