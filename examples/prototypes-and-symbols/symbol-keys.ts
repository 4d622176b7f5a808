// examples/prototypes-and-symbols/symbol-keys.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/symbol-keys
// or, on Node 26: node examples/prototypes-and-symbols/symbol-keys.ts

const tray = {
  drinks: ["tea", "coffee"],
  toString() {
    return `a tray of ${this.drinks.length} drinks`;
  },
  [Symbol.iterator]() {
    return this.drinks.values();
  },
};

console.log(`Here is ${tray}.`);
for (const drink of tray) console.log("serving", drink);
console.log("as an array:", [...tray]);

// which outputs:
// Here is a tray of 2 drinks.
// serving tea
// serving coffee
// as an array: [ 'tea', 'coffee' ]
