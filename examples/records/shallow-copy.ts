// examples/records/shallow-copy.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/shallow-copy
// or, on Node 26: node examples/records/shallow-copy.ts

const before = Object.freeze({
  city: "Portland",
  residents: Object.freeze(["Ada", "Max"]),
});
const after = Object.freeze({ ...before, city: "Salem" });

console.log("cities:", before.city, after.city);
console.log("same residents:", after.residents === before.residents);

// which outputs:
// cities: Portland Salem
// same residents: true
