// examples/prototypes-and-symbols/first-getter.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/first-getter
// or, on Node 26: node examples/prototypes-and-symbols/first-getter.ts

const tea = {
  pence: 250,
  get pounds(): number {
    return this.pence / 100;
  },
  set pounds(value: number) {
    this.pence = Math.round(value * 100);
  },
};

console.log("pounds:", tea.pounds);
tea.pounds = 3;
console.log("pence:", tea.pence);
console.log("pounds:", tea.pounds);

// which outputs:
// pounds: 2.5
// pence: 300
// pounds: 3
