// examples/closures-as-objects/bookmark.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/bookmark
// or, on Node 26: node examples/closures-as-objects/bookmark.ts

export function bookmark(tasks: string[]): Iterator<string> {
  let position = 0;
  return {
    next: () => {
      const value = tasks[position];
      if (value === undefined) return { done: true, value };
      position++;
      return { done: false, value };
    },
  };
}

// which outputs: nothing
