// examples/closures/narrowing-const.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/narrowing-const
// or, on Node 26: node examples/closures/narrowing-const.ts

let user: string | undefined = "Ada";

const current = user;
if (current !== undefined) {
  setTimeout(() => console.log("user:", current.toUpperCase()), 10);
  //                                    ^?
}

user = undefined;

// which outputs:
// user: ADA
