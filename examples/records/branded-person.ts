// examples/records/branded-person.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/branded-person
// or, on Node 26: node examples/records/branded-person.ts

import { isAge, isName, type CheckedPerson } from "./brands.ts";

const name = "Ada";
const age = 36;

if (isName(name) && isAge(age)) {
  const ada: CheckedPerson = { name, age };
  console.log("checked:", ada);

  const byHand: CheckedPerson = { name: "", age: -5 };
  const bySpread: CheckedPerson = { ...ada, age: -5 };
}

// which outputs:
// Compiler error TS2322: Type 'string' is not assignable to type 'Name'.
//   Type 'string' is not assignable to type '{ readonly brand: "Name"; }'.
// Compiler error TS2322: Type 'number' is not assignable to type 'Age'.
//   Type 'number' is not assignable to type '{ readonly brand: "Age"; }'.
// Compiler error TS2322: Type 'number' is not assignable to type 'Age'.
//   Type 'number' is not assignable to type '{ readonly brand: "Age"; }'.
// checked: { name: 'Ada', age: 36 }
