// examples/inside-a-closure/url-template.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/url-template
// or, on Node 26: node examples/inside-a-closure/url-template.ts

import { fakeLoad } from "./quote-service.ts";
import { urlTemplate } from "./template-factory.ts";

const quotes = urlTemplate(
  "https://example.com/quotes?symbols={symbols}&fields={fields}",
  fakeLoad,
);

console.log(await quotes({ symbols: "IBM,AAPL,FB", fields: "price" }));

await quotes({ symbols: "IBM" });

// which outputs:
// Compiler error TS2741: Property 'fields' is missing in type '{ symbols: string; }' but required in type 'Record<"fields" | "symbols", string>'.
// GET https://example.com/quotes?symbols=IBM%2CAAPL%2CFB&fields=price
// IBM 100
// AAPL 125
// FB 150
// Uncaught RangeError: No value for {fields}
