// examples/generators-and-coroutines/observers.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/observers
// or, on Node 26: node examples/generators-and-coroutines/observers.ts

class Observers extends Array<() => void> {
  notify(): void {
    for (const observer of this) observer();
  }
}

const observers = new Observers();
observers.push(() => console.log("observer one"));
observers.push(() => console.log("observer two"));
observers.notify();

// which outputs:
// observer one
// observer two
