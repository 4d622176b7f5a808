// examples/inside-a-closure/private-proxy.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/private-proxy
// or, on Node 26: node examples/inside-a-closure/private-proxy.ts

import { ArrayStack } from "./stack-class.ts";
import { makeStack } from "./stack-factory.ts";

const closures = new Proxy(makeStack<number>(), {});
closures.push(1);
console.log("closures through a proxy:", closures.length);

const instance = new Proxy(new ArrayStack<number>(), {});
instance.push(1);
console.log("class through a proxy:", instance.length);

// which outputs:
// closures through a proxy: 1
// Uncaught TypeError: Cannot read private member #items from an object whose class did not declare it
