// examples/signals/missed-dependency.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/missed-dependency
// or, on Node 26: node examples/signals/missed-dependency.ts

let running: (() => void) | undefined;

function signal(value: number) {
  const subscribers = new Set<() => void>();
  return {
    get: () => {
      if (running !== undefined) subscribers.add(running);
      return value;
    },
    set: (next: number) => {
      value = next;
      for (const subscriber of subscribers) subscriber();
    },
  };
}

function effect(work: () => void): void {
  running = work;
  work();
  running = undefined;
}

const quantity = signal(0);
const price = signal(4);
effect(() => {
  if (quantity.get() === 0) console.log("empty");
  else console.log("price:", price.get());
});
quantity.set(1);
price.set(5);

// which outputs:
// empty
// price: 4
