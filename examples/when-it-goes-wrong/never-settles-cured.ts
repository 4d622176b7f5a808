// examples/when-it-goes-wrong/never-settles-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/never-settles-cured
// or, on Node 26: node examples/when-it-goes-wrong/never-settles-cured.ts

function lookUp(item: string): Promise<number> {
  return new Promise((resolve, reject) => {
    if (item === "tea") resolve(3);
    else reject(new Error(`no ${item}`));
  });
}

lookUp("pizza")
  .then((value) => console.log("costs", value))
  .catch(() => console.log("not on the menu"));
console.log("asked");

// which outputs:
// asked
// not on the menu
