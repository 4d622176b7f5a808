import { expect, test } from "vitest";
import { scripts } from "../../package.json";
import { project, start } from "./project.ts";

const { npm_node_execpath: node, npm_execpath: npm } = process.env;

// Stands in for the install, which brings a Node of its own. That Node only says what it was given.
const install = `
import fs from "node:fs";
fs.mkdirSync("node_modules/.bin", { recursive: true });
fs.writeFileSync("node_modules/.bin/node", '#!/bin/sh\\necho "new Node: $*"', { mode: 0o755 });
`;

// A shell remembers where it found `node`, and would go on with the old one after the install.
test.skipIf(process.platform === "win32").each([
  ["start", ["scripts/astro.js build", "scripts/astro.js preview"]],
  ["dev", ["scripts/astro.js dev"]],
  ["build", ["scripts/astro.js build"]],
  ["bench", ["scripts/browser.js", "tests/bench/run.ts"]],
])("on a fresh clone, npm run %s goes on with the Node that it installs", async (name, steps) => {
  const { root } = project({
    "package.json": JSON.stringify({ type: "module", scripts }),
    "scripts/install.js": install,
  });
  const { stdout, stderr } = await start(node, [npm, "run", name], { cwd: root }).done;
  expect(stdout.match(/(?<=^new Node: ).*/gm), stderr).toEqual(steps);
});
