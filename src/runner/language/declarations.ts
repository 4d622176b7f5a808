import { checkLibrary } from "../sources/check-library.ts";

/** What blocks are checked against, beside the standard library and Node. */
export const ownDeclarations: Record<string, string> = {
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
