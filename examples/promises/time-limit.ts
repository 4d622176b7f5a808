// examples/promises/time-limit.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/time-limit
// or, on Node 26: node examples/promises/time-limit.ts

import { search } from "./search.ts";

function within<T>(ms: number, work: Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const alarm = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error("too slow")), ms);
  });
  return Promise.race([work, alarm]).finally(() => clearTimeout(timer));
}

within(5000, search("toast"))
  .then((text) => console.log("showing", text))
  .then(() => within(10, search("coffee", 200)))
  .catch((error) => console.log(`${error}`));

// which outputs:
// showing toast
// Error: too slow
