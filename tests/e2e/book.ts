import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";

/** Every page's id, as in "closures". */
export const pages = readdirSync("content").map((file) => file.replace(/\.mdx?$/, ""));

/** Relative, so that it works under any base. */
export const addressOf = (id) => (id === "index" ? "./" : `./${id}/`);

/** What `check --json` says of a page's examples, leaving out the skipped ones. */
export function examplesOf(id) {
  const file = readdirSync("content").find((name) => name.replace(/\.mdx?$/, "") === id);
  const args = ["bin/which-outputs.js", "check", "--json", `content/${file}`];
  const { examples } = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  return examples.filter(({ status }) => status !== "skipped");
}
