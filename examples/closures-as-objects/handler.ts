// examples/closures-as-objects/handler.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/handler
// or, on Node 26: node examples/closures-as-objects/handler.ts

function makeHandler(): (result: string) => void {
  let count = 0;
  return (result) => {
    count += 1;
    console.log(`[${count}] ${result}`);
  };
}

const onPrice = makeHandler();
onPrice("IBM 131");
onPrice("AAPL 248");

// which outputs:
// [1] IBM 131
// [2] AAPL 248
