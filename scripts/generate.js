// Writes bin/generated/. It is committed, because pnpm builds no package that it takes from git.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { generatedFiles } from "./generated-files.js";

const files = await generatedFiles();
const folder = path.join(import.meta.dirname, "../bin/generated");
rmSync(folder, { recursive: true, force: true });
for (const [name, text] of Object.entries(files)) {
  mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  writeFileSync(path.join(folder, name), text);
}
