// examples/do-you-need-a-class/state-variable.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/state-variable
// or, on Node 26: node examples/do-you-need-a-class/state-variable.ts

let balance = 0;
console.log("before:", balance);
balance += 50;
console.log("after:", balance);

// which outputs:
// before: 0
// after: 50
