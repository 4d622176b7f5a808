// examples/records/new-uses.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/new-uses
// or, on Node 26: node examples/records/new-uses.ts

// Written by the warehouse.
function label(to: { street: string; city: string }): string {
  return `${to.street}, ${to.city}`;
}

// Written a year later, by the accounts team.
function postage(to: { city: string }): number {
  return to.city === "Portland" ? 3 : 8;
}

const home = { street: "12 Elm Street", city: "Portland" };
const depot = { city: "Salem", loadingBay: 4 };

console.log("label:", label(home));
console.log("postage to home:", postage(home));
console.log("postage to depot:", postage(depot));

// which outputs:
// label: 12 Elm Street, Portland
// postage to home: 3
// postage to depot: 8
