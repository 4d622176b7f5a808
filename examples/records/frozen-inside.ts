// examples/records/frozen-inside.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/frozen-inside
// or, on Node 26: node examples/records/frozen-inside.ts

const parcel = Object.freeze({ city: "Portland", items: ["teapot"] });

parcel.items.push("brick");
console.log("items:", parcel.items.join(", "));

// which outputs:
// items: teapot, brick
