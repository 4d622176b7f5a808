// examples/when-it-goes-wrong/timer-starved-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/timer-starved-cured
// or, on Node 26: node examples/when-it-goes-wrong/timer-starved-cured.ts

const kettle = { boiled: false };
setTimeout(() => (kettle.boiled = true), 0);

async function wait(): Promise<void> {
  for (let turn = 0; turn < 3 && !kettle.boiled; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 0));
  }
  console.log("boiled:", kettle.boiled);
}

await wait();

// which outputs:
// boiled: true
