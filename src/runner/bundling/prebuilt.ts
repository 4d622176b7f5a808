import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rolldown, type Plugin } from "rolldown";
import { packageFolder } from "../../execute/project.ts";
import { Store, versionOf } from "../../execute/cache/store.ts";
import { declarationFiles } from "./declaration-files.ts";
import { slimTypeScript } from "./slim-typescript.ts";

const makers = {
  "typescript.js": bundleTypeScript,
  "declarations.json": async (): Promise<string> => JSON.stringify(declarationFiles()),
};
export type Prebuilt = keyof typeof makers;

export function isPrebuilt(name: string): name is Prebuilt {
  return Object.hasOwn(makers, name);
}

/** The language service's two large files. They take seconds to make, so they are cached. */
export async function prebuilt(name: Prebuilt): Promise<string> {
  const key = [name, versionOf(["package-lock.json", "src/runner/bundling/*"])];
  const store = new Store<string>(packageFolder, "prebuilt");
  const known = store.read(key);
  if (known !== undefined) return known;
  const text = await makers[name]();
  store.write(key, text);
  return text;
}

async function bundleTypeScript(): Promise<string> {
  const input = fileURLToPath(import.meta.resolve("typescript"));
  const slim: Plugin = {
    name: "slim-typescript",
    load: () => ({ code: slimTypeScript(readFileSync(input, "utf8")), moduleType: "js" }),
  };
  // What it would require in Node is never reached, since it finds no `require` to call.
  const transform = { define: { require: "undefined" } };
  await using bundle = await rolldown({ input, plugins: [slim], transform, logLevel: "silent" });
  const { output } = await bundle.generate({ format: "es", minify: true });
  return output[0].code;
}
