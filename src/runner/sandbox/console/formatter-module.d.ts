// Served by formatter-plugin.ts.
declare module "virtual:formatter" {
  export function createFormatter(engine: object): typeof import("node-inspect-extracted");
}
