// formatter-plugin.ts patches a dependency's minified text. These fail if that no longer fits.
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { formatterPlugin } from "../../../src/runner/sandbox/console/formatter-plugin.ts";

const require = createRequire(import.meta.url);

test("the formatter is the version that the patches were written for", () => {
  // To upgrade, read the new version's stand-ins for Node's internals, then change both.
  expect(require("../../../package.json").devDependencies["node-inspect-extracted"]).toBe("3.3.3");
});

test("each patch has the formatter ask the sandbox", async () => {
  const source = formatterPlugin.load("virtual:formatter");
  const createFormatter = new Function(source.replace("export function", "return function"))();
  const { inspect } = createFormatter({
    isPromise: (value) => value instanceof Promise,
    isAsyncFunction: () => true,
    isGeneratorFunction: () => true,
    getPromiseDetails: () => ["rejected", 7],
    previewEntries: () => [[8], false],
    getStack: () => "Error: ours\n    at a.ts:1",
    getClassName: () => "Ours",
  });
  expect(inspect(Promise.resolve())).toContain("<rejected> 7");
  expect(inspect(function f() {})).toContain("AsyncGeneratorFunction");
  expect(inspect(new Set().values())).toContain("{ 8 }");
  expect(inspect(new Error())).toContain("at a.ts:1");
  expect(inspect(Object.create(Object.create(null)))).toContain("Ours");
});
