// examples/when-it-goes-wrong/promise-as-condition.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/promise-as-condition
// or, on Node 26: node examples/when-it-goes-wrong/promise-as-condition.ts

function isStaff(name: string): Promise<boolean> {
  return Promise.resolve(name === "Ada");
}

const allowed = isStaff("Mallory");
if (!allowed) console.log("go away");
else console.log("the till is open");

// which outputs:
// the till is open
