import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** ESNext, and Node's globals with the modules that declare their types. The rest cannot run. */
const wanted = {
  typescript: ["lib/lib.{es,decorators}*.d.ts"],
  "@types/node": [
    "{index,globals*,web-globals/*}.d.ts",
    "{buffer*,console,events,perf_hooks,process,timers,url,util}.d.ts",
    "{net,stream,stream/web,tty}.d.ts",
  ],
  "undici-types": ["{index,fetch,formdata}.d.ts"],
};

/** The text of each declaration file that the editor needs, by the path that it has there. */
export function declarationFiles(): Record<string, string> {
  const files: Record<string, string> = {};
  for (const [name, patterns] of Object.entries(wanted)) {
    const folder = path.dirname(fileURLToPath(import.meta.resolve(`${name}/package.json`)));
    files[`/node_modules/${name}/package.json`] = "{}";
    for (const file of globSync(patterns, { cwd: folder, exclude: ["**/*.full.d.ts"] }).sort()) {
      const text = readFileSync(path.join(folder, file), "utf8");
      files[`/node_modules/${name}/${file.replaceAll(path.sep, "/")}`] = withShortComments(text);
    }
  }
  return files;
}

/** A tooltip shows only a doc comment's first paragraph. */
function withShortComments(text: string): string {
  return text.replace(/^[ \t]*\/\*\*[^]*?\*\/\s*/gm, (comment) => {
    const inside = comment
      .trim()
      .slice("/**".length, -"*/".length)
      .replace(/^[ \t]*\* ?/gm, "");
    const [summary = ""] = inside.trim().split(/\n\s*\n|^@/m);
    return summary.trim() && `/** ${summary.trim()} */\n`;
  });
}
