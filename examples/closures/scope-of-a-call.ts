// examples/closures/scope-of-a-call.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/scope-of-a-call
// or, on Node 26: node examples/closures/scope-of-a-call.ts

const shop = "the café";

function greet(name: string): void {
  const text = `${name} is in ${shop}`;
  console.log(text);
}

greet("Ada");
greet("Bob");

// which outputs:
// Ada is in the café
// Bob is in the café
