// examples/async-and-await/first-difference.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/first-difference
// or, on Node 26: node examples/async-and-await/first-difference.ts

export async function firstDifference<T>(
  play: (moves: number[]) => Promise<{ yours: T; model: T }>,
) {
  let seed = 1;
  const move = () => (seed = (seed * 48271) % 2147483647) % 8;
  for (let round = 0; ; round++) {
    const length = 1 + Math.floor(round / 25);
    const { yours, model } = await play(Array.from({ length }, move));
    const same = JSON.stringify(yours) === JSON.stringify(model);
    if (!same || length > 10) return { yours, model };
  }
}

// which outputs: nothing
