// examples/closures-as-objects/listed-twice.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npx which-outputs run closures-as-objects/listed-twice
// or, on Node 26: node examples/closures-as-objects/listed-twice.ts

function makeLog(results: string[]): Iterable<string> {
  let position = 0;
  const next = (): IteratorResult<string> =>
    position < results.length
      ? { done: false, value: results[position++] }
      : { done: true, value: undefined };
  return { [Symbol.iterator]: () => ({ next }) };
}

const log = makeLog(["IBM 131", "AAPL 248"]);
console.log("first:", [...log]);
console.log("second:", [...log]);

// which outputs:
// first: [ 'IBM 131', 'AAPL 248' ]
// second: []
