// examples/when-it-goes-wrong/debounce-made-anew-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/debounce-made-anew-cured
// or, on Node 26: node examples/when-it-goes-wrong/debounce-made-anew-cured.ts

function debounce(fn: (text: string) => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (text: string) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(text), 10);
  };
}

const onInput = debounce((query) => console.log("search", query));

onInput("t");
onInput("te");
console.log("typing stops");

// which outputs:
// typing stops
// search te
