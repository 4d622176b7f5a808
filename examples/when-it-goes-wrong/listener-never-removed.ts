// examples/when-it-goes-wrong/listener-never-removed.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/listener-never-removed
// or, on Node 26: node examples/when-it-goes-wrong/listener-never-removed.ts

const button = new EventTarget();
const menu = {
  name: "lunch",
  open(): void {
    console.log("opening", this.name);
  },
};

const added = menu.open.bind(menu);
button.addEventListener("click", added);

const removed = menu.open.bind(menu);
button.removeEventListener("click", removed);

button.dispatchEvent(new Event("click"));

// which outputs:
// opening lunch
