import { readFileSync } from "node:fs";
import path from "node:path";
import { kindOf } from "../../chapter/find.ts";

const extensions = [".ts", ".mts", ".js", ".mjs", ".cjs", ".tsx", ".jsx", ".d.ts"];

/** The file that a bundler takes a path to mean: "add" and "add.js" may both be add.ts. */
export function sourceFile(target: string): string | undefined {
  const main = mainOf(target);
  const candidates = [
    ...withExtensions(target),
    ...(main ? withExtensions(path.join(target, main)) : []),
    ...withExtensions(path.join(target, "index")),
  ];
  return candidates.find((file) => kindOf(file) === "file");
}

function withExtensions(target: string): string[] {
  return [
    target,
    target.replace(/\.([cm]?)js$/, ".$1ts"),
    target.replace(/\.jsx?$/, ".tsx"),
    ...extensions.map((extension) => target + extension),
  ];
}

function mainOf(folder: string): string | undefined {
  const { main } = readManifest(path.join(folder, "package.json"));
  return typeof main === "string" ? main : undefined;
}

/** A package.json that is absent or broken counts as empty. Node reports the broken one. */
export function readManifest(file: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readFileSync(file, "utf8")) };
  } catch {
    return {};
  }
}
