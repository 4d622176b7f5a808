// examples/do-you-need-a-class/error-subclass.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/error-subclass
// or, on Node 26: node examples/do-you-need-a-class/error-subclass.ts

class NoFunds extends Error {
  readonly shortfall: number;

  constructor(shortfall: number) {
    super(`Short by ${shortfall}`);
    this.name = "NoFunds";
    this.shortfall = shortfall;
  }
}

const real: NoFunds = new NoFunds(440);
const lookalike: NoFunds = {
  name: "NoFunds",
  message: "Short by 440",
  shortfall: 440,
};

console.log("real is a NoFunds:", real instanceof NoFunds);
console.log("real is an Error:", real instanceof Error);
console.log("lookalike is a NoFunds:", lookalike instanceof NoFunds);

// which outputs:
// real is a NoFunds: true
// real is an Error: true
// lookalike is a NoFunds: false
