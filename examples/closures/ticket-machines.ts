// examples/closures/ticket-machines.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/ticket-machines
// or, on Node 26: node examples/closures/ticket-machines.ts

function makeMachine(): () => number {
  let count = 0;
  return () => {
    count = count + 1;
    return count;
  };
}

const bakery = makeMachine();
const deli = makeMachine();

console.log(bakery(), bakery(), deli());

// which outputs:
// 1 2 1
