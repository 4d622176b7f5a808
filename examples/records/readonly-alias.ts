// examples/records/readonly-alias.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/readonly-alias
// or, on Node 26: node examples/records/readonly-alias.ts

import { home } from "./address-type.ts";

function shout(place: { city: string }): void {
  place.city = place.city.toUpperCase();
}

shout(home);
console.log("city:", home.city);

// which outputs:
// city: PORTLAND
