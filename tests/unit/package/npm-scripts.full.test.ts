import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { scripts } from "../../../package.json";
import { npm } from "./guest.ts";
import { project, repository, start } from "../../support/project.ts";

// Stands in for the install, which brings a Node of its own. That Node only says what it was given.
const install = `
import fs from "node:fs";
fs.mkdirSync("node_modules/.bin", { recursive: true });
const script = '#!/bin/sh\\necho "new Node: $*"; case "$*" in *wrong*) exit 7; esac';
fs.writeFileSync("node_modules/.bin/node", script, { mode: 0o755 });
`;

// A shell remembers where it found `node`, and would go on with the old one after the install.
test.skipIf(process.platform === "win32").each([
  ["start", ["scripts/astro.js build", "scripts/astro.js preview"], 0],
  ["dev", ["scripts/astro.js dev"], 0],
  ["build", ["scripts/astro.js build"], 0],
  ["bench", ["scripts/browser.js", "tests/bench/run.ts"], 0],
  ["example a/b", ["bin/which-outputs.js run a/b"], 0],
  ["exercise a/wrong", ["bin/which-outputs.js exercise a/wrong"], 7],
  ["list", ["bin/which-outputs.js list"], 0],
  ["new topic", ["bin/which-outputs.js new topic"], 0],
  ["extract -- --check", ["bin/which-outputs.js extract --check"], 0],
])(
  "on a fresh clone, npm run %s goes on with the Node it installs",
  async (line, steps, wanted) => {
    const { root } = project({
      "package.json": JSON.stringify({ type: "module", scripts }),
      "scripts/install.js": install,
    });
    const args = [npm, "run", ...line.split(" ")];
    const { status, stdout, stderr } = await start(process.execPath, args, { cwd: root }).done;
    expect(stdout.match(/(?<=^new Node: ).*/gm), stderr).toEqual(steps);
    expect(status).toBe(wanted);
  },
);

describe("when a package is missing", () => {
  async function npmCalledBy(nodeIn) {
    const { root, at, read } = project({
      "package-lock.json": JSON.stringify({ packages: { "node_modules/a": { version: "1.0.0" } } }),
      "npm.cjs": 'require("fs").writeFileSync("called", process.argv.slice(2).join(" "))',
      "where.cjs": `process.execPath = require("path").resolve("${nodeIn}/node")`,
    });
    const env = { npm_execpath: at("npm.cjs"), npm_node_execpath: process.execPath };
    const args = ["--require=./where.cjs", path.join(repository, "scripts/install.js")];
    await start(process.execPath, args, { cwd: root, env }).done;
    return read("called");
  }

  test("the user's Node installs afresh", async () => {
    expect(await npmCalledBy("elsewhere")).toMatch(/^ci /);
  });

  test("the Node in node_modules does not have itself deleted", async () => {
    expect(await npmCalledBy("node_modules/node/bin")).toMatch(/^install --no-save /);
  });
});

test.each([
  [["passes", "passes"], 0],
  [["fails", "passes"], 1],
  [["passes", "fails"], 1],
])("side by side, the scripts %j print all and end with status %i", async (names, wanted) => {
  const scripts = { passes: "echo one", fails: "echo one && exit 3" };
  const { root } = project({ "package.json": JSON.stringify({ scripts }) });
  const args = [path.join(repository, "scripts/together.js"), ...names];
  const options = { cwd: root, env: { npm_execpath: npm } };
  const { status, stdout } = await start(process.execPath, args, options).done;
  expect([status, stdout.match(/^one/gm)?.length]).toEqual([wanted, 2]);
});

test("test:book runs every unit test that reads the book", () => {
  const filters = scripts["test:book"].match(/vitest run (.*?) &&/)[1].split(" ");
  const signs = ["content", "examples"].flatMap((name) => [
    `../../${name}/`,
    `(repository, "${name}`,
  ]);
  const readsBook = (text) => signs.some((sign) => text.includes(sign));
  const readers = fs
    .globSync("tests/unit/**/*.test.ts", { cwd: repository })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => readsBook(fs.readFileSync(path.join(repository, file), "utf8")));
  expect(readers).toContain("tests/unit/book/chapters.test.ts");
  expect(readers.filter((file) => !filters.some((filter) => file.includes(filter)))).toEqual([]);
});
