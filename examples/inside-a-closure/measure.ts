// examples/inside-a-closure/measure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npx which-outputs run inside-a-closure/measure
// or, on Node 26: node examples/inside-a-closure/measure.ts

const repeats = 20_000;

export function measure(
  label: string,
  work: (i: number) => void,
): void {
  const rounds = Array.from({ length: 14 }, () => {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) work(i);
    return performance.now() - start;
  });
  const warm = rounds.slice(5).sort((a, b) => a - b);
  const median = warm[Math.floor(warm.length / 2)];
  const nanoseconds = (median * 1_000_000) / repeats;
  console.log(`${label}: ${nanoseconds.toFixed(0)} ns`);
}

// which outputs: nothing
