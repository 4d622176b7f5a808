// examples/promises/slot.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/slot
// or, on Node 26: node examples/promises/slot.ts

export function makeSlot<T>() {
  let filled: { value: T } | undefined;
  const waiting: ((value: T) => void)[] = [];

  function release(): void {
    if (!filled) return;
    const { value } = filled;
    for (const callback of waiting.splice(0)) {
      queueMicrotask(() => callback(value));
    }
  }
  return {
    fill(value: T): void {
      if (!filled) filled = { value };
      release();
    },
    whenFilled(callback: (value: T) => void): void {
      waiting.push(callback);
      release();
    },
  };
}

// which outputs: nothing
