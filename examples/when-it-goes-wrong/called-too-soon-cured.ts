// examples/when-it-goes-wrong/called-too-soon-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/called-too-soon-cured
// or, on Node 26: node examples/when-it-goes-wrong/called-too-soon-cured.ts

function remind(drink: string): void {
  console.log("your", drink, "is ready");
}

const brewed = new Promise((resolve) => setTimeout(resolve, 20));
brewed.then(() => remind("tea"));
console.log("brewing");

// which outputs:
// brewing
// your tea is ready
