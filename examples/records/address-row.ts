// examples/records/address-row.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/address-row
// or, on Node 26: node examples/records/address-row.ts

import { fromRow, home, type Row } from "./address-type.ts";

const row: Row = ["12 Elm Street", "Portland", "OR", "US", "97201"];
const twin = fromRow(row);

console.log("by position:", row[1]);
console.log("by name:", twin.city);
console.log("kind:", twin.kind);
console.log("same object:", twin === home);
console.log("found in a set:", new Set([home]).has(twin));

// which outputs:
// by position: Portland
// by name: Portland
// kind: address
// same object: false
// found in a set: false
