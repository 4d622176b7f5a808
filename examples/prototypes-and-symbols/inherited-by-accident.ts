// examples/prototypes-and-symbols/inherited-by-accident.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/inherited-by-accident
// or, on Node 26: node examples/prototypes-and-symbols/inherited-by-accident.ts

const prices: { [name: string]: number } = { tea: 3 };

for (const name of ["tea", "soup", "constructor"]) {
  const found = prices[name] !== undefined;
  const own = Object.hasOwn(prices, name);
  console.log(name, "found:", found, "own:", own);
}

// which outputs:
// tea found: true own: true
// soup found: false own: false
// constructor found: true own: false
