// examples/write-a-chapter/shout.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/shout
// or, on Node 26: node examples/write-a-chapter/shout.ts

export const shout = (text: string) => `${text.toUpperCase()}!`;

// which outputs: nothing
