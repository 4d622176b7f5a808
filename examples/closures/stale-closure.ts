// examples/closures/stale-closure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/stale-closure
// or, on Node 26: node examples/closures/stale-closure.ts

let waiting = false;

function onEdit(text: string): void {
  if (waiting) return;
  waiting = true;
  setTimeout(() => {
    waiting = false;
    console.log("saved:", text);
  }, 10);
}

onEdit("Soup");
onEdit("Soup, no");
onEdit("Soup, no nuts");

// which outputs:
// saved: Soup
