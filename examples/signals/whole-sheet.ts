// examples/signals/whole-sheet.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/whole-sheet
// or, on Node 26: node examples/signals/whole-sheet.ts

import { effect } from "./library.ts";
import { Sheet } from "./sheet.ts";

const sheet = new Sheet();
sheet.set("A1", () => 2);
sheet.set("C1", () => sheet.get("A1") * sheet.get("B1"));

effect(() => console.log([...sheet].join(", ")));

sheet.set("B1", () => 3);
try {
  sheet.set("A1", () => sheet.get("C1"));
} catch (error) {
  if (error instanceof Error) console.log(error.message);
}
sheet.set("A1", () => 10);

// which outputs:
// A1 = 2, C1 = 0
// A1 = 2, C1 = 6, B1 = 3
// A formula depends on itself.
// A1 = 10, C1 = 30, B1 = 3
