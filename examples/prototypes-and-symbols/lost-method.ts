// examples/prototypes-and-symbols/lost-method.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/lost-method
// or, on Node 26: node examples/prototypes-and-symbols/lost-method.ts

class Drink {
  name = "tea";
  describe(): string {
    return `a cup of ${this.name}`;
  }
}

const saved = JSON.stringify(new Drink());
const order: Drink = JSON.parse(saved);

console.log(order.name);
console.log(order.describe());

// which outputs:
// tea
// Uncaught TypeError: order.describe is not a function
