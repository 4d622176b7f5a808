// examples/closures-over-classes/settings-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/settings-object
// or, on Node 26: node examples/closures-over-classes/settings-object.ts

interface Settings {
  symbol: string;
}

function first(settings: Settings) {
  return (price: number) => settings.symbol + price;
}

function second(settings: Settings) {
  const symbol = settings.symbol;
  return (price: number) => symbol + price;
}

const shop = { symbol: "£" };
const a = first(shop);
const b = second(shop);
shop.symbol = "€";

console.log(a(5), b(5));

// which outputs:
// €5 £5
