// The entry of "which-outputs/astro". It is JavaScript, so that it can prepare for our TypeScript.
if (Number.parseInt(process.versions.node) < 26) {
  throw new Error(
    `which-outputs/astro needs Node 26, and this is ${process.version}. Start Astro with npx or an npm script: they use the Node that which-outputs installs.`,
  );
}
await import("./erase-types.js");

export default (await import("../src/integration/index.ts")).default;
