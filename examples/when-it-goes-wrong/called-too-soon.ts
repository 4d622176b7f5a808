// examples/when-it-goes-wrong/called-too-soon.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/called-too-soon
// or, on Node 26: node examples/when-it-goes-wrong/called-too-soon.ts

function remind(drink: string): void {
  console.log("your", drink, "is ready");
}

const brewed = new Promise((resolve) => setTimeout(resolve, 20));
brewed.then(remind("tea"));
console.log("brewing");

// which outputs:
// Compiler error TS2345: Argument of type 'void' is not assignable to parameter of type '((value: unknown) => unknown) | null | undefined'.
// your tea is ready
// brewing
