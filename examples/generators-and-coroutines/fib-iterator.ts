// examples/generators-and-coroutines/fib-iterator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/fib-iterator
// or, on Node 26: node examples/generators-and-coroutines/fib-iterator.ts

function makeFibonacci(): IterableIterator<number> {
  let previous = 1;
  let current = 1;
  const self = (): number => {
    const sum = previous + current;
    previous = current;
    current = sum;
    return current;
  };
  self.next = () => ({ value: self(), done: false });
  self[Symbol.iterator] = () => self;
  return self;
}

const fib = makeFibonacci();
console.log("the iterator is a", typeof fib);
for (const value of fib) {
  console.log(value);
  if (value > 50) break;
}

// which outputs:
// the iterator is a function
// 2
// 3
// 5
// 8
// 13
// 21
// 34
// 55
