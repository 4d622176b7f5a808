// examples/closures-as-objects/map-churn.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/map-churn
// or, on Node 26: node examples/closures-as-objects/map-churn.ts

import { measure } from "../inside-a-closure/measure.ts";

for (const size of [100, 5_000]) {
  const map = new Map<number, string | undefined>();
  for (let key = 0; key < size; key++) map.set(key, "here");

  measure(`${size} keys, delete`, () => {
    map.delete(0);
    map.set(0, "back");
  });
  measure(`${size} keys, undefined`, () => {
    map.set(1, undefined);
    map.set(1, "back");
  });
}
