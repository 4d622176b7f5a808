// examples/closures/which-drink.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/which-drink
// or, on Node 26: node examples/closures/which-drink.ts

function takeOrder(): () => string {
  let drink = "tea";
  const serve = () => `Here is your ${drink}.`;
  drink = "coffee";
  return serve;
}

const serve = takeOrder();
const drink = "water";

console.log(serve());

// which outputs:
// Here is your coffee.
