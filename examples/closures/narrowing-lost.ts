// examples/closures/narrowing-lost.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/narrowing-lost
// or, on Node 26: node examples/closures/narrowing-lost.ts

let user: string | undefined = "Ada";

if (user !== undefined) {
  setTimeout(() => console.log(user.toUpperCase()), 10);
  //                           ^?
}

user = undefined;

// which outputs:
// Compiler error TS18048: 'user' is possibly 'undefined'.
// Uncaught TypeError: Cannot read properties of undefined (reading 'toUpperCase')
