// examples/generators-and-coroutines/gains-state.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/gains-state
// or, on Node 26: node examples/generators-and-coroutines/gains-state.ts

function welcomeAll(greet: (name: string) => string): void {
  console.log(greet("Ada"));
  console.log(greet("Max"));
}

function countingGreet(name: string): string {
  countingGreet.calls++;
  return `Hello, ${name}`;
}
countingGreet.calls = 0;

welcomeAll(countingGreet);
console.log("calls:", countingGreet.calls);

// which outputs:
// Hello, Ada
// Hello, Max
// calls: 2
