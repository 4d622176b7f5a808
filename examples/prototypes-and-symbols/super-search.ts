// examples/prototypes-and-symbols/super-search.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/super-search
// or, on Node 26: node examples/prototypes-and-symbols/super-search.ts

class Drink {
  name = "tea";
  describe(): string {
    return `a cup of ${this.name}`;
  }
}

class Tea extends Drink {
  override describe(): string {
    return `${super.describe()}, with milk`;
  }
}

const order = new Tea();
console.log(order.describe());
console.log("is a Drink:", order instanceof Drink);

// which outputs:
// a cup of tea, with milk
// is a Drink: true
