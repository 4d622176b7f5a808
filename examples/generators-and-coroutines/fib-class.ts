// examples/generators-and-coroutines/fib-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/fib-class
// or, on Node 26: node examples/generators-and-coroutines/fib-class.ts

class Fibonacci {
  #previous = 1;
  #current = 1;

  advance(): number {
    const sum = this.#previous + this.#current;
    this.#previous = this.#current;
    this.#current = sum;
    return sum;
  }
}

const fib = new Fibonacci();
for (let count = 0; count < 8; count++) console.log(fib.advance());

// which outputs:
// 2
// 3
// 5
// 8
// 13
// 21
// 34
// 55
