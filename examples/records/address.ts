// examples/records/address.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/address
// or, on Node 26: node examples/records/address.ts

import { fromRow, home, type Row } from "./address-type.ts";

const row: Row = ["12 Elm Street", "Portland", "OR", "US", "97201"];
const twin = fromRow(row);
console.log("by name:", home.city);
console.log("by position:", row[1]);
console.log("kind:", twin.kind);

const moved = { ...home, street: "98 Elm Street" };
console.log("new:", moved.street);
console.log("old:", home.street);

console.log(
  "same text:",
  JSON.stringify(twin) === JSON.stringify(home),
);
console.log("same object:", twin === home);
console.log("found in a set:", new Set([home]).has(twin));

// which outputs:
// by name: Portland
// by position: Portland
// kind: address
// new: 98 Elm Street
// old: 12 Elm Street
// same text: true
// same object: false
// found in a set: false
