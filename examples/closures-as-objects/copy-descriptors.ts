// examples/closures-as-objects/copy-descriptors.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/copy-descriptors
// or, on Node 26: node examples/closures-as-objects/copy-descriptors.ts

const results: string[] = [];
const bag = {
  get count() {
    return results.length;
  },
};

const spread = { ...bag };

const methods = { toString: () => "a log" };
const descriptors = Object.getOwnPropertyDescriptors(bag);
const copy: typeof bag = Object.create(methods, descriptors);

results.push("IBM 131");
console.log("spread:", spread.count);
console.log("from descriptors:", copy.count);
console.log(`in a string: ${copy}`);

// which outputs:
// spread: 0
// from descriptors: 1
// in a string: a log
