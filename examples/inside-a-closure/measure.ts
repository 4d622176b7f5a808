// examples/inside-a-closure/measure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/measure
// or, on Node 26: node examples/inside-a-closure/measure.ts

type Work = (i: number) => void;

function timeOneRound(work: Work): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < 20) {
    for (let i = 0; i < 1000; i++) work(i);
    calls += 1000;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1_000_000) / calls;
}

export function measure(label: string, work: Work): void {
  timeOneRound(work);
  const rounds = [1, 2, 3, 4, 5].map(() => timeOneRound(work));
  const median = rounds.sort((a, b) => a - b)[2];
  console.log(`${label}: ${median?.toFixed(1)} ns`);
}

// which outputs: nothing
