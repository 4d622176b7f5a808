// examples/async-and-await/cancel.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/cancel
// or, on Node 26: node examples/async-and-await/cancel.ts

import { fetchPage } from "./service.ts";

async function showPages(signal: AbortSignal): Promise<void> {
  console.log("show the spinner");
  try {
    for (let page = 1; page <= 5; page++) {
      const reply = await fetchPage(page);
      signal.throwIfAborted();
      console.log(reply.orders);
    }
  } finally {
    console.log("hide the spinner");
  }
}

const controller = new AbortController();
const work = showPages(controller.signal);
setTimeout(() => controller.abort("Cancel was pressed"), 5);

try {
  await work;
} catch (reason) {
  console.log("stopped:", reason);
}

// which outputs:
// show the spinner
// asking for page 1
// [ 'tea', 'bun' ]
// asking for page 2
// hide the spinner
// stopped: Cancel was pressed
