// examples/prototypes-and-symbols/dead-zone.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/dead-zone
// or, on Node 26: node examples/prototypes-and-symbols/dead-zone.ts

const price = 3;

function serve(): void {
  console.log(describe());
  const price = 4;

  function describe(): string {
    return `that will be ${price}`;
  }
}

serve();

// which outputs:
// Uncaught ReferenceError: Cannot access 'price' before initialization
