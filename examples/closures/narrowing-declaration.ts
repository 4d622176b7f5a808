// examples/closures/narrowing-declaration.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/narrowing-declaration
// or, on Node 26: node examples/closures/narrowing-declaration.ts

function greet(users: string[]): void {
  const user = users.at(0);
  if (user === undefined) return;

  const arrow = () => user.toUpperCase();
  //                  ^?
  function declared() {
    return user.toUpperCase();
    //     ^?
  }
  console.log(arrow(), declared());
}

greet(["Ada"]);

// which outputs:
// Compiler error TS18048: 'user' is possibly 'undefined'.
// ADA ADA
