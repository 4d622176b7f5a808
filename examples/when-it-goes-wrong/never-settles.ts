// examples/when-it-goes-wrong/never-settles.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/never-settles
// or, on Node 26: node examples/when-it-goes-wrong/never-settles.ts

function lookUp(item: string): Promise<number> {
  return new Promise((resolve) => {
    if (item === "tea") resolve(3);
  });
}

const price = lookUp("pizza");
price
  .then((value) => console.log("costs", value))
  .catch(() => console.log("not on the menu"));
console.log("asked");

// which outputs:
// asked
