// examples/generators-and-coroutines/read-menu.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/read-menu
// or, on Node 26: node examples/generators-and-coroutines/read-menu.ts

function* menu() {
  yield "tea";
  yield "cake";
}

const items = menu();
console.log(items.next());
console.log(items.next());
console.log(items.next());

// which outputs:
// { value: 'tea', done: false }
// { value: 'cake', done: false }
// { value: undefined, done: true }
