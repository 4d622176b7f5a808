// examples/prototypes-and-symbols/super-search.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/super-search
// or, on Node 26: node examples/prototypes-and-symbols/super-search.ts

class Drink {
  name = "drink";
  describe(): string {
    return `a cup of ${this.name}`;
  }
}

class Tea extends Drink {
  override name = "tea";
  override describe(): string {
    return `${super.describe()}, with milk`;
  }
}

const tea = new Tea();
console.log(tea.describe());

const first: object = Object.getPrototypeOf(tea);
const second: object = Object.getPrototypeOf(first);
console.log("first link:", first === Tea.prototype);
console.log("second link:", second === Drink.prototype);

// which outputs:
// a cup of tea, with milk
// first link: true
// second link: true
