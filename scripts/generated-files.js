import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { build } from "rolldown";
import ts from "typescript";
import { lockFor, pinnedNode } from "./locks.js";

const root = path.join(import.meta.dirname, "..");
const notice = '// Written by "npm run generate". Do not edit.\n';

/**
 * What the installed package needs besides its source, by its name in bin/generated/.
 * @returns {Promise<Record<string, string>>}
 */
export async function generatedFiles() {
  const imported = await packagesImportedBy(
    "src/cli/main.ts",
    "src/integration/astro/pages-server.ts",
  );
  // These two are looked up by name.
  const tools = lockFor([...imported, "@types/node", "@astrojs/markdown-remark"].sort());
  return {
    "node.json": `${JSON.stringify(pinnedNode(), null, 2)}\n`,
    "tools.json": `${JSON.stringify(tools).replace(/(?="node_modules\/)/g, "\n")}\n`,
    "check.js": notice + (await bundle("src/exercise/check.ts")),
    ...declarations("src/exercise/check.ts"),
    ...declarations("src/integration/index.ts"),
  };
}

/** @param {string[]} entries */
async function packagesImportedBy(...entries) {
  /** @type {Set<string>} */
  const names = new Set();
  /** @param {string} specifier */
  function external(specifier) {
    if (specifier.startsWith(".") || path.isAbsolute(specifier)) return false;
    const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
    if (!isBuiltin(specifier)) names.add(name);
    return true;
  }
  const input = entries.map((entry) => path.join(root, entry));
  await build({ input, external, platform: "node", write: false, logLevel: "silent" });
  return names;
}

/**
 * One script that any Node from 20 can load.
 * @param {string} entry
 */
async function bundle(entry) {
  const { output } = await build({
    cwd: root,
    input: entry,
    platform: "node",
    transform: { target: "node20" },
    output: { minify: true, keepNames: true },
    write: false,
  });
  return output[0].code;
}

/**
 * The types of a file, and of each file that those types import.
 * @param {string} file
 * @returns {Record<string, string>}
 */
function declarations(file) {
  const source = readFileSync(path.join(root, file), "utf8");
  const { outputText } = ts.transpileDeclaration(source, {
    compilerOptions: { newLine: ts.NewLineKind.LineFeed },
  });
  const imported = ts
    .preProcessFile(outputText)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => declarations(path.posix.join(file, "..", fileName)));
  const name = path.posix.relative("src", file).replace(/\.ts$/, ".d.ts");
  return Object.assign({ [name]: notice + outputText }, ...imported);
}
