// examples/when-it-goes-wrong/promise-as-condition-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/promise-as-condition-cured
// or, on Node 26: node examples/when-it-goes-wrong/promise-as-condition-cured.ts

function isStaff(name: string): Promise<boolean> {
  return Promise.resolve(name === "Ada");
}

const allowed = await isStaff("Mallory");
if (!allowed) console.log("go away");
else console.log("the till is open");

// which outputs:
// go away
