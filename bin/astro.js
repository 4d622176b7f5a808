// The entry of "which-outputs/astro". It is JavaScript, so that it can prepare for our TypeScript.
import { stopErasing } from "./erase-types.js";
import { hasOwnTools } from "./tools.js";

const { default: whichOutputs } = await import("../src/integration/index.ts");
// A clone goes on to check the pages in this very process.
if (!hasOwnTools()) stopErasing();

export default whichOutputs;
