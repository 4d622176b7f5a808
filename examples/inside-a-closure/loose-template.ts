// examples/inside-a-closure/loose-template.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/loose-template
// or, on Node 26: node examples/inside-a-closure/loose-template.ts

import { fakeLoad, fill, type Load } from "./quote-service.ts";

function urlTemplate(template: string, load: Load) {
  return async (values: Record<string, string>) =>
    load(fill(template, values));
}

const quotes = urlTemplate(
  "https://example.com/quotes?symbols={symbols}&fields={fields}",
  fakeLoad,
);

console.log(await quotes({ symbols: "IBM", fields: "price" }));
await quotes({ symbols: "IBM" });

// which outputs:
// GET https://example.com/quotes?symbols=IBM&fields=price
// IBM 100
// Uncaught RangeError: No value for {fields}
