// examples/closures-as-objects/hooks.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/hooks
// or, on Node 26: node examples/closures-as-objects/hooks.ts

export interface Hooks {
  text: () => string;
  items?: () => Iterable<unknown>;
  index?: (key: string) => unknown;
}

type Looping<H> = H extends { items: () => Iterable<infer Item> }
  ? Iterable<Item>
  : unknown;

type Indexing<H> = H extends { index: (key: string) => infer Value }
  ? Readonly<Record<string, Value>>
  : unknown;

export type Protocols<H> = Looping<H> & Indexing<H>;

// which outputs: nothing
