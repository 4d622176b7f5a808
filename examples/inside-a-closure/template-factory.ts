// examples/inside-a-closure/template-factory.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/template-factory
// or, on Node 26: node examples/inside-a-closure/template-factory.ts

import { fill, type Load } from "./quote-service.ts";

type Keys<T extends string> =
  T extends `${string}{${infer Key}}${infer Rest}`
    ? Key | Keys<Rest>
    : never;

export function urlTemplate<T extends string>(template: T, load: Load) {
  return async (values: Record<Keys<T>, string>): Promise<string> =>
    load(fill(template, values));
}

// which outputs: nothing
