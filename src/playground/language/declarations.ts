import { checkLibrary } from "../check-library.ts";

/** The files that every block is checked against, as in the build: ESNext and Node, with no DOM. */
export const declarations: Record<string, string> = {
  ...import.meta.glob<string>(
    [
      "/node_modules/typescript/lib/lib.{es,decorators}*.d.ts",
      "/node_modules/{@types/node,undici-types}/**/{*.d.ts,package.json}",
      "!**/*.full.d.ts",
      "!**/@types/node/ts*/**",
    ],
    { query: "?raw", import: "default", eager: true, exhaustive: true },
  ),
  "/node_modules/which-outputs/package.json": JSON.stringify({
    type: "module",
    exports: { "./check": "./@checks/check.ts" },
  }),
  ...Object.fromEntries(
    Object.entries(checkLibrary).map(([path, code]) => [
      `/node_modules/which-outputs/${path}`,
      code,
    ]),
  ),
  "/package.json": JSON.stringify({ type: "module" }),
};
