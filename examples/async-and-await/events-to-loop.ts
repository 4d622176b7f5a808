// examples/async-and-await/events-to-loop.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/events-to-loop
// or, on Node 26: node examples/async-and-await/events-to-loop.ts

import { makeInbox } from "./inbox.ts";

const inbox = makeInbox<string>();

inbox.send("tea");
inbox.send("bun");
setTimeout(() => {
  console.log("a late customer");
  inbox.send("cake");
  inbox.close();
}, 5);

for await (const order of inbox.read()) {
  console.log("serving", order);
}
console.log("closed");

// which outputs:
// serving tea
// serving bun
// a late customer
// serving cake
// closed
