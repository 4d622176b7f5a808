// The process in which an installed integration checks pages. See src/integration/astro/pages-client.ts.
import { keepThisRuntime } from "./runtime.js";
import { prepareSource } from "./tools.js";

keepThisRuntime();
await prepareSource();
await import("../src/integration/astro/pages-server.ts");
