// examples/prototypes-and-symbols/inherited-method.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/inherited-method
// or, on Node 26: node examples/prototypes-and-symbols/inherited-method.ts

interface Drink {
  name: string;
  describe(): string;
}

const usual: Drink = {
  name: "tea",
  describe() {
    return `a cup of ${this.name}`;
  },
};

const order: Drink = Object.create(usual);
order.name = "coffee";
console.log(order.describe());

// which outputs:
// a cup of coffee
