// examples/when-it-goes-wrong/debounce-made-anew.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/debounce-made-anew
// or, on Node 26: node examples/when-it-goes-wrong/debounce-made-anew.ts

function debounce(fn: (text: string) => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (text: string) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(text), 10);
  };
}

function onInput(text: string): void {
  const search = debounce((query) => console.log("search", query));
  search(text);
}

onInput("t");
onInput("te");
console.log("typing stops");

// which outputs:
// typing stops
// search t
// search te
