// examples/generators-and-coroutines/silly.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/silly
// or, on Node 26: node examples/generators-and-coroutines/silly.ts

type Silly = () => Silly;

let calls = 0;

function silly(): Silly {
  calls++;
  return silly;
}

const result = silly()()()()()();
console.log("calls:", calls);
console.log("back where we began:", result === silly);

// which outputs:
// calls: 6
// back where we began: true
