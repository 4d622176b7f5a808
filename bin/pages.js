// The process in which an installed integration checks pages. See src/integration/remote.ts.
import { prepareSource } from "./tools.js";

await prepareSource();
await import("../src/integration/answer.ts");
