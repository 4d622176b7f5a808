// examples/closures-over-classes/basic-credentials.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/basic-credentials
// or, on Node 26: node examples/closures-over-classes/basic-credentials.ts

export function credentials(user: string, password: string): string {
  // btoa takes one character for each byte, so encode as UTF-8 first.
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return `Basic ${btoa(text)}`;
}

// which outputs: nothing
