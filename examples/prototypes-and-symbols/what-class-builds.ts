// examples/prototypes-and-symbols/what-class-builds.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/what-class-builds
// or, on Node 26: node examples/prototypes-and-symbols/what-class-builds.ts

class Drink {
  name: string;
  constructor(name: string) {
    this.name = name;
  }
  describe(): string {
    return `a cup of ${this.name}`;
  }
  shout = (): string => `${this.name} is ready!`;
}

const tea = new Drink("tea");
const coffee = new Drink("coffee");

console.log("same describe:", tea.describe === coffee.describe);
console.log("same shout:", tea.shout === coffee.shout);

// which outputs:
// same describe: true
// same shout: false
