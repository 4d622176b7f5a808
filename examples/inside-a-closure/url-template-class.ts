// examples/inside-a-closure/url-template-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/url-template-class
// or, on Node 26: node examples/inside-a-closure/url-template-class.ts

import { fakeLoad, fill, type Load } from "./quote-service.ts";

class UrlTemplate {
  template: string;
  load: Load;

  constructor(template: string, load: Load) {
    this.template = template;
    this.load = load;
  }

  async open(values: Record<string, string>): Promise<string> {
    return this.load(fill(this.template, values));
  }
}

const quotes = new UrlTemplate(
  "https://example.com/quotes?symbols={symbols}&fields={fields}",
  fakeLoad,
);

console.log(
  await quotes.open({ symbols: "IBM,AAPL,FB", fields: "price" }),
);

// which outputs:
// GET https://example.com/quotes?symbols=IBM%2CAAPL%2CFB&fields=price
// IBM 100
// AAPL 125
// FB 150
