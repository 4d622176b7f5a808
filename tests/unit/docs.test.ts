import { existsSync, globSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/project.ts";

const glob = (pattern) =>
  globSync(pattern, { cwd: repository }).map((file) => file.replaceAll(path.sep, "/"));
const entries = glob("{src,tests,bin,scripts,docs,content}/**");
const folders = new Set(
  glob("{src,src/**,tests,bin,scripts,docs}/").map((each) => path.basename(each)),
);

/** A doc may leave out the start of a path, as in `sandbox/host.ts`. */
const exists = (named) =>
  existsSync(path.join(repository, named)) ||
  entries.some((entry) => `${entry}/`.endsWith(path.posix.join("/", named, "/")));

/** The docs' example of a file in a user's project. */
const usersFile = "add.ts";

/** A name in backticks that starts with one of our folders, or is a bare source file. */
function pathsIn(text) {
  return [...text.matchAll(/`([\w-][\w./-]*(?:\/|\.\w+))`/g)]
    .map(([, named]) => named)
    .filter((named) =>
      named.includes("/") ? folders.has(named.split("/")[0]) : /\.(ts|css|astro)$/.test(named),
    )
    .filter((named) => named !== usersFile);
}

test.each(glob("{README,CONTRIBUTING,docs/*}.md"))("every path that %s names exists", (doc) => {
  const text = readFileSync(path.join(repository, doc), "utf8");
  const linked = [...text.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, target]) => target);
  expect([
    ...pathsIn(text).filter((named) => !exists(named)),
    ...linked.filter((target) => !existsSync(path.join(repository, doc, "..", target))),
  ]).toEqual([]);
});

test("a path is recognised, and a missing one is noticed", () => {
  const named = pathsIn("`execute/gone.ts`, `sandbox/host.ts`, `gone.ts`, `src/cli/`, `a/b`, `x`");
  expect(named.filter((each) => !exists(each))).toEqual(["execute/gone.ts", "gone.ts"]);
  expect(named).toHaveLength(4);
});
