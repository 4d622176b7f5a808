// examples/closures-over-classes/settings-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npx which-outputs run closures-over-classes/settings-object
// or, on Node 26: node examples/closures-over-classes/settings-object.ts

interface Settings {
  readonly symbol: string;
}

function first(settings: Settings) {
  return (price: number): string => settings.symbol + price;
}

function second({ symbol }: Settings) {
  return (price: number): string => symbol + price;
}

const settings = { symbol: "£" };
const a = first(settings);
const b = second(settings);
settings.symbol = "€";

console.log("first:", a(5));
console.log("second:", b(5));

// which outputs:
// first: €5
// second: £5
