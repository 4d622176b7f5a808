// examples/prototypes-and-symbols/has-instance.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/has-instance
// or, on Node 26: node examples/prototypes-and-symbols/has-instance.ts

const HotDrink = {
  [Symbol.hasInstance](drink: { degrees: number }): boolean {
    return drink.degrees >= 60;
  },
};

const tea = { degrees: 80 };
const juice = { degrees: 5 };

console.log("tea:", tea instanceof HotDrink);
console.log("juice:", juice instanceof HotDrink);

// which outputs:
// tea: true
// juice: false
