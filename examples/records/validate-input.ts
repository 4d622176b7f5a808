// examples/records/validate-input.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/validate-input
// or, on Node 26: node examples/records/validate-input.ts

import { parsePerson } from "./parse-person.ts";

const forms = [
  { name: " Ada ", age: "36" },
  { name: "Ada" },
  { name: "Ada", age: "36", isAdmin: "true" },
  { name: "Ada", age: "ageless" },
  null,
];

for (const form of forms) {
  const parsed = parsePerson(form);
  if (parsed.ok) console.log("accepted:", parsed.person);
  else console.log("refused:", parsed.reason);
}

// which outputs:
// accepted: { name: 'Ada', age: 36 }
// refused: too few fields
// refused: too many fields
// refused: not an age
// refused: not a form
