// examples/closures/proxy-get.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/proxy-get
// or, on Node 26: node examples/closures/proxy-get.ts

const prices = { tea: 2, coffee: 3 };

const happyHour = new Proxy(prices, {
  get(original, name) {
    console.log("someone asked for", name);
    return 1;
  },
});

console.log("proxy:", happyHour.coffee);
console.log("original:", prices.coffee);

// which outputs:
// someone asked for coffee
// proxy: 1
// original: 3
