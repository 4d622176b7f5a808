import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";

/** Every page's id, as in "closures". */
export const pages = readdirSync("content")
  .filter((file) => /\.mdx?$/.test(file))
  .map((file) => file.replace(/\.mdx?$/, ""));

/** Relative, so that it works under any base. */
export const addressOf = (id) => (id === "index" ? "./" : `./${id}/`);

let reported;

/** What `check --json` says of a page's examples, leaving out those that are not run. */
export function examplesOf(id) {
  const args = ["bin/which-outputs.js", "check", "--json"];
  reported ??= JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })).examples;
  return reported.filter(
    ({ file, status, noRun }) => file.split(/[/.]/)[1] === id && status !== "skipped" && !noRun,
  );
}

export const unfold = (page) =>
  page.evaluate(() =>
    document.querySelectorAll("main details").forEach((each) => (each.open = true)),
  );
