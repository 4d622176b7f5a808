// examples/generators-and-coroutines/fib-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/fib-class
// or, on Node 26: node examples/generators-and-coroutines/fib-class.ts

class Fibonacci {
  #pair = [1, 1];

  advance(): number {
    const [previous, current] = this.#pair;
    this.#pair = [current, previous + current];
    return previous + current;
  }
}

const fib = new Fibonacci();
console.log(...Array.from({ length: 8 }, () => fib.advance()));

// which outputs:
// 2 3 5 8 13 21 34 55
