// examples/signals/first-effect.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/first-effect
// or, on Node 26: node examples/signals/first-effect.ts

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

const quantity = signal(1);
const show = () => console.log("total:", 4 * quantity.get());
effect(show);
quantity.set(3);

// which outputs:
// total: 4
// total: 12
