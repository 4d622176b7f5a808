import fs from "node:fs";
import path from "node:path";
import { filesIn, project, repository, start } from "./project.ts";

const parts = ["astro.config.mjs", "bin", "package.json", "scripts", "src", "tsconfig.json"];

/** A copy of the site with other content. It lies within the checkout, to borrow its packages. */
export function site(content, cleanUp) {
  const copy = project({}, cleanUp, path.join(repository, ".astro", "test-sites"));
  for (const name of parts)
    fs.cpSync(path.join(repository, name), copy.at(name), { recursive: true });
  for (const [name, contents] of Object.entries(content)) copy.write(`content/${name}`, contents);

  const node = (...args) => start(process.execPath, args, { cwd: copy.root });
  return {
    ...copy,
    node,
    build: (env) =>
      start(process.execPath, ["scripts/astro.js", "build"], { cwd: copy.root, env }).done,
    built: () => filesIn(copy.at("dist")),
  };
}
