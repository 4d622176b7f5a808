// examples/prototypes-and-symbols/method-restored.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/method-restored
// or, on Node 26: node examples/prototypes-and-symbols/method-restored.ts

class Drink {
  name: string;
  constructor(name: string) {
    this.name = name;
  }
  describe(): string {
    return `a cup of ${this.name}`;
  }
}

const saved = JSON.stringify(new Drink("tea"));
const data: { name: string } = JSON.parse(saved);
const order = new Drink(data.name);

console.log(order.describe());

// which outputs:
// a cup of tea
