// examples/generators-and-coroutines/statistics-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/statistics-class
// or, on Node 26: node examples/generators-and-coroutines/statistics-class.ts

import { mean } from "./mean.ts";

class Statistics {
  readonly #sorted: number[];

  constructor(values: number[]) {
    this.#sorted = values.toSorted((a, b) => a - b);
  }

  mean(): number {
    return mean(this.#sorted);
  }

  median(): number {
    const middle = (this.#sorted.length - 1) / 2;
    const first = Math.floor(middle);
    const last = Math.ceil(middle);
    return mean(this.#sorted.slice(first, last + 1));
  }
}

const statistics = new Statistics([5, 2, 3]);
console.log("mean:", statistics.mean().toFixed(2));
console.log("median:", statistics.median());
console.log("default sort:", [5, 20, 3].toSorted());

// which outputs:
// mean: 3.33
// median: 3
// default sort: [ 20, 3, 5 ]
