// examples/signals/signal.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/signal
// or, on Node 26: node examples/signals/signal.ts

function signal(value: number) {
  const subscribers = new Set<() => void>();
  return {
    get: () => value,
    set: (next: number) => {
      value = next;
      for (const subscriber of subscribers) subscriber();
    },
    subscribe: (subscriber: () => void) => {
      subscribers.add(subscriber);
    },
  };
}

const quantity = signal(1);
const show = () => console.log("total:", 4 * quantity.get());
quantity.subscribe(show);

quantity.set(3);
quantity.set(5);

// which outputs:
// total: 12
// total: 20
