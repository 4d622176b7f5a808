// examples/closures-over-classes/search.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/search
// or, on Node 26: node examples/closures-over-classes/search.ts

const menu = ["tea", "teacake", "toast"];

export function search(text: string, limit = 3): string[] {
  return menu.filter((item) => item.startsWith(text)).slice(0, limit);
}

// which outputs: nothing
