// examples/closures-over-classes/debounce.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/debounce
// or, on Node 26: node examples/closures-over-classes/debounce.ts

export function debounce<A extends unknown[]>(
  fn: (...args: A) => void,
  ms: number,
): (...args: A) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return function (this: unknown, ...args) {
    clearTimeout(timer);
    timer = setTimeout(() => fn.call(this, ...args), ms);
  };
}

const search = debounce((text: string) => {
  console.log("search for", text);
}, 20);

search("t");
search("te");
search("tea");

// which outputs:
// search for tea
