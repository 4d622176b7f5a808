// The process in which an installed integration checks pages. See src/integration/astro/pages-client.ts.
import { prepareSource } from "./tools.js";

await prepareSource();
await import("../src/integration/astro/pages-server.ts");
