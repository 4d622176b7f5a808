import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "rolldown";

const id = "virtual:formatter";

const questions = [
  "isPromise",
  "isAsyncFunction",
  "isGeneratorFunction",
  "getPromiseDetails",
  "previewEntries",
];

const changes: [pattern: RegExp, replacement: string][] = [
  // The stand-in stays behind under another key, so there is no need to find where it ends.
  ...questions.map((name): [RegExp, string] => [
    new RegExp(String.raw`\b${name}:(?=(\w|\(\))=>)`, "g"),
    `${name}:(value)=>engine.${name}(value),unused_${name}:`,
  ]),
  [/kPending:\w+,kRejected:\w+,ALL/g, 'kPending:"pending",kRejected:"rejected",ALL'],
  [/try\{(\w+)=(\w+)\.stack\}/g, "try{$1=engine.getStack($2)}"],
  [
    /if\((\w+)\.constructor\?\.name\)return \1\.constructor\.name/g,
    "{const name=engine.getClassName($1);if(name)return name}",
  ],
];

/**
 * Node's formatter puts some questions to the engine. Its browser edition has stand-ins that guess,
 * and no way to replace them. This serves it as `createFormatter(engine)`, which asks `engine`.
 *
 * It patches a minified file, so package.json pins the version, and formatter.test.ts tries each
 * patch. The stand-ins are in src/util.js and src/internal/util/types.js of
 * https://github.com/hildjj/node-inspect-extracted
 */
export const formatterPlugin: Plugin = {
  name: "formatter",
  resolveId: (specifier) => (specifier === id ? id : undefined),
  load(specifier) {
    if (specifier !== id) return undefined;
    const file = createRequire(import.meta.url).resolve("node-inspect-extracted");
    let source = readFileSync(file, "utf8");
    for (const [pattern, replacement] of changes) {
      if (source.match(pattern)?.length !== 1) {
        throw new Error(
          `${file} should match ${pattern} once. Update formatter-plugin.ts to suit.`,
        );
      }
      source = source.replace(pattern, replacement);
    }
    return `export function createFormatter(engine) {
      const exports = {}, module = { exports };
      ${source}
      return module.exports;
    }`;
  },
};
