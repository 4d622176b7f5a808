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

try {
  throw new NoFunds(440);
} catch (error) {
  if (!(error instanceof NoFunds)) throw error;
  console.log("pay in another", error.shortfall);
}

// which outputs:
// pay in another 440
