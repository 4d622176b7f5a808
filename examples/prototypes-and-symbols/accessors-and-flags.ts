// examples/prototypes-and-symbols/accessors-and-flags.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/accessors-and-flags
// or, on Node 26: node examples/prototypes-and-symbols/accessors-and-flags.ts

class Drink {
  static currency = "£";
  pence = 250;
  get pounds(): number {
    return this.pence / 100;
  }
  set pounds(value: number) {
    this.pence = Math.round(value * 100);
  }
  describe(): string {
    return Drink.currency + this.pounds;
  }
}

const tea = new Drink();
tea.pounds = 3;
console.log("the original says:", tea.describe());

const copy = { ...tea };
console.log("the copy:", copy);
console.log("is it a Drink?", copy instanceof Drink);

// which outputs:
// the original says: £3
// the copy: { pence: 300 }
// is it a Drink? false
