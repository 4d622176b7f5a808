// examples/project/off-switch.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/project.mdx
// Run it with: npm run example project/off-switch
// or, on Node 26: node examples/project/off-switch.ts

const controller = new AbortController();
const signal = controller.signal;

console.log("aborted:", signal.aborted);
controller.abort();
console.log("aborted:", signal.aborted);

// which outputs:
// aborted: false
// aborted: true
