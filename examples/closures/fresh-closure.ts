// examples/closures/fresh-closure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/fresh-closure
// or, on Node 26: node examples/closures/fresh-closure.ts

let waiting = false;
let latest = "";

function onEdit(text: string): void {
  latest = text;
  if (waiting) return;
  waiting = true;
  setTimeout(() => {
    waiting = false;
    console.log("saved:", latest);
  }, 10);
}

onEdit("Soup");
onEdit("Soup, no");
onEdit("Soup, no nuts");

// which outputs:
// saved: Soup, no nuts
