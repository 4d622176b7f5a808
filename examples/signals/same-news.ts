// examples/signals/same-news.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/same-news
// or, on Node 26: node examples/signals/same-news.ts

import { computed, effect, signal } from "./library.ts";

const quantity = signal(1);
const isFree = computed(() => quantity.get() >= 5);

effect(() => console.log("free postage:", isFree.get()));

quantity.set(2);
quantity.set(3);
quantity.set(5);

// which outputs:
// free postage: false
// free postage: false
// free postage: false
// free postage: true
