// examples/closures/narrowing-kept.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/narrowing-kept
// or, on Node 26: node examples/closures/narrowing-kept.ts

let user: string | undefined = "Ada";

function logOut(): void {
  user = undefined;
}

if (user !== undefined) {
  logOut();
  console.log(user.toUpperCase());
}

// which outputs:
// Uncaught TypeError: Cannot read properties of undefined (reading 'toUpperCase')
