// examples/when-it-goes-wrong/listener-never-removed-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/listener-never-removed-cured
// or, on Node 26: node examples/when-it-goes-wrong/listener-never-removed-cured.ts

const button = new EventTarget();
const listening = new AbortController();

button.addEventListener("click", () => console.log("opening"), {
  signal: listening.signal,
});

button.dispatchEvent(new Event("click"));
listening.abort();
button.dispatchEvent(new Event("click"));

// which outputs:
// opening
