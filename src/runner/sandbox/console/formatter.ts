import { createFormatter } from "virtual:formatter";

/** What Node's formatter would ask V8. `correctInspection` fills in the answers. */
export const engine = {};

/** The part of "node:util" that prints values. */
export const util = createFormatter(engine);
export const { format, inspect } = util;
