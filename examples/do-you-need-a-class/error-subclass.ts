// examples/do-you-need-a-class/error-subclass.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npx which-outputs run do-you-need-a-class/error-subclass
// or, on Node 26: node examples/do-you-need-a-class/error-subclass.ts

class NoFunds extends Error {
  override readonly name = "NoFunds";
  readonly shortfall: number;

  constructor(shortfall: number) {
    super(`Short by ${shortfall}`);
    this.shortfall = shortfall;
  }
}

const real = new NoFunds(440);
const lookalike: NoFunds = {
  name: "NoFunds",
  message: "Short by 440",
  shortfall: 440,
};

for (const [label, error] of Object.entries({ real, lookalike })) {
  console.log(label, {
    isNoFunds: error instanceof NoFunds,
    isError: error instanceof Error,
    hasStack: error.stack !== undefined,
  });
}

// which outputs:
// real { isNoFunds: true, isError: true, hasStack: true }
// lookalike { isNoFunds: false, isError: false, hasStack: false }
