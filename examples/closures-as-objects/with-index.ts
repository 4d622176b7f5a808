// examples/closures-as-objects/with-index.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/with-index
// or, on Node 26: node examples/closures-as-objects/with-index.ts

export function withIndex(
  methods: object,
  index: (key: string) => unknown,
): object {
  return new Proxy(methods, {
    get: (target, key) => {
      if (typeof key === "symbol" || key in target) {
        return Reflect.get(target, key);
      }
      return index(key);
    },
  });
}

// which outputs: nothing
