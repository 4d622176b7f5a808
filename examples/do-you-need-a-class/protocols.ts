// examples/do-you-need-a-class/protocols.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/protocols
// or, on Node 26: node examples/do-you-need-a-class/protocols.ts

function openStatement(amounts: number[]) {
  return {
    [Symbol.iterator]: () => amounts.values(),
    toString: () => `${amounts.length} entries`,
    [Symbol.dispose]: () => console.log("closed"),
  };
}

function describe(): string {
  using statement = openStatement([30, 40]);
  return `${statement}: ${[...statement].join(" and ")}`;
}

console.log(describe());

// which outputs:
// closed
// 2 entries: 30 and 40
