// examples/generators-and-coroutines/fib-iterator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/fib-iterator
// or, on Node 26: node examples/generators-and-coroutines/fib-iterator.ts

function makeFibonacci(): IterableIterator<number> {
  let [previous, current] = [1, 1];
  const self = (): number => {
    [previous, current] = [current, previous + current];
    return current;
  };
  self.next = () => ({ value: self(), done: false });
  self[Symbol.iterator] = () => self;
  return self;
}

const fib = makeFibonacci();
const numbers: number[] = [];
for (const value of fib) {
  numbers.push(value);
  if (numbers.length === 8) break;
}
console.log(...numbers);
console.log("the iterator is a", typeof fib);

// which outputs:
// 2 3 5 8 13 21 34 55
// the iterator is a function
