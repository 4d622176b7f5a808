// examples/do-you-need-a-class/protocols.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npx which-outputs run do-you-need-a-class/protocols
// or, on Node 26: node examples/do-you-need-a-class/protocols.ts

function openStatement(amounts: readonly number[]) {
  return {
    *[Symbol.iterator](): Generator<number> {
      yield* amounts;
    },
    toString: (): string => `a statement of ${amounts.length} entries`,
    [Symbol.dispose]: (): void => console.log("disposed"),
  };
}

{
  using statement = openStatement([30, 40, -10]);
  console.log("iterated:", [...statement]);
  console.log(`printed: ${statement}`);
}
console.log("after the block");

// which outputs:
// iterated: [ 30, 40, -10 ]
// printed: a statement of 3 entries
// disposed
// after the block
