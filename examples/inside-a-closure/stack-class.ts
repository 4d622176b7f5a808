// examples/inside-a-closure/stack-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/stack-class
// or, on Node 26: node examples/inside-a-closure/stack-class.ts

import type { Stack } from "./stack-factory.ts";

export class ArrayStack<T> implements Stack<T> {
  #items: T[] = [];

  push(item: T): void {
    this.#items.push(item);
  }
  pop(): T | undefined {
    return this.#items.pop();
  }
  get length(): number {
    return this.#items.length;
  }
}

// which outputs: nothing
