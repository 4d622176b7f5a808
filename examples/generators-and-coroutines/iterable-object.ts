// examples/generators-and-coroutines/iterable-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/iterable-object
// or, on Node 26: node examples/generators-and-coroutines/iterable-object.ts

const menu = {
  drinks: ["tea", "coffee"],
  cakes: ["scone"],
  *[Symbol.iterator]() {
    yield* this.drinks;
    yield* this.cakes;
  },
};

console.log("first time:", [...menu]);
console.log("second time:", [...menu]);

// which outputs:
// first time: [ 'tea', 'coffee', 'scone' ]
// second time: [ 'tea', 'coffee', 'scone' ]
