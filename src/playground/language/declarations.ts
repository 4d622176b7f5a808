import checkLibrary from "../../exercise/check.ts?raw";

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
    exports: { "./check": "./check.ts" },
  }),
  "/node_modules/which-outputs/check.ts": checkLibrary,
  "/package.json": JSON.stringify({ type: "module" }),
};
