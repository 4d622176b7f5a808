// examples/closures-as-objects/bare-bag.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npx which-outputs run closures-as-objects/bare-bag
// or, on Node 26: node examples/closures-as-objects/bare-bag.ts

interface Log {
  handle(result: string): void;
  readonly count: number;
}

function makeLog(): Log {
  const results: string[] = [];
  return {
    handle: (result) => {
      results.push(result);
    },
    get count() {
      return results.length;
    },
  };
}

const log = makeLog();
log.handle("IBM 131");
console.log(`in a string: ${log}`);
console.log("logged:", log);
for (const result of log) console.log(result);

// which outputs:
// Compiler error TS2488: Type 'Log' must have a '[Symbol.iterator]()' method that returns an iterator.
// in a string: [object Object]
// logged: { handle: [Function: handle], count: [Getter] }
// Uncaught TypeError: log is not iterable
