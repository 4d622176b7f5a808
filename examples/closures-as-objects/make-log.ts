// examples/closures-as-objects/make-log.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/make-log
// or, on Node 26: node examples/closures-as-objects/make-log.ts

import { classify } from "./classify.ts";

export function makeLog() {
  const results: string[] = [];
  const bag = {
    handle: (result: string) => {
      results.push(result);
    },
    get count() {
      return results.length;
    },
  };
  return classify(bag, {
    text: () => `Log(${results.join(", ")})`,
    items: () => results,
  });
}

// which outputs: nothing
