import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { callCommand } from "./command.ts";

export const repository = path.resolve(import.meta.dirname, "../..");
export const bin = path.join(repository, "bin/which-outputs.js");

export const fence = (options, code, language = "ts") =>
  `\`\`\`${language} ${options}\n${code}\n\`\`\`\n\n`;
export const chapter = (title, ...parts) => `---\ntitle: ${title}\n---\n\n${parts.join("")}`;

/** What goes inside an exercise named "two". */
export const exerciseBody = (task) =>
  [
    `${task}\n\n`,
    fence("starter", "export const n = 1;"),
    fence(
      "checks",
      'import { check, expect } from "which-outputs/check";\nimport { n } from "./two.ts";\ncheck("two", () => expect((): number => n).toBe(2));',
    ),
    `<Solution>\n\n${fence("solution", "export const n = 2;")}</Solution>\n`,
  ].join("");

/** Starts a program. `done` gives its exit status and all that it printed. */
export function start(command, args, options) {
  // What Vitest and CI set for themselves would change what our command and Astro do.
  const unwanted =
    /^(GITHUB_ACTIONS|(NO|FORCE)_COLOR|NODE_ENV|VITEST.*|BASE_URL|MODE|DEV|PROD|SSR|TEST|SITE_URL|BASE_PATH|REPOSITORY_URL)$/;
  const inherited = Object.entries(process.env).filter(([name]) => !unwanted.test(name));
  const env = { ...Object.fromEntries(inherited), ...options.env };
  const child = spawn(command, args, { ...options, env });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  }
  const done = once(child, "close").then(([status, signal]) => ({ status, signal, ...printed }));
  return { child, printed, done };
}

/** Where a started dev server listens, once it has said so. */
export const servedAt = ({ printed }) => /http:\/\/127\.0\.0\.1:\d+/.exec(printed.stdout)?.[0];

/** A temporary folder with the given files. Its name has a space and a non-ASCII letter. */
export function project(files = {}, cleanUp = onTestFinished, parent = tmpdir()) {
  fs.mkdirSync(parent, { recursive: true });
  const root = fs.realpathSync(fs.mkdtempSync(path.join(parent, "which outputs é-")));
  cleanUp(() => fs.rmSync(root, { recursive: true, force: true }));
  const at = (file) => path.join(root, file);
  const write = (file, contents) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), contents);
  };
  for (const entry of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    write(...entry);
  }
  const run = (...args) => callCommand(root, args);
  return {
    root,
    at,
    write,
    read: (file) => fs.readFileSync(at(file), "utf8"),
    run,
    /** As `run`, in a process of its own. */
    spawn: (...args) => start(process.execPath, [bin, ...args], { cwd: root }).done,
    check: async (...args) => JSON.parse((await run("check", "--json", ...args)).stdout),
  };
}

/** Every file under a folder, by its relative path. */
export function filesIn(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
  const name = (file) => path.relative(folder, file).replaceAll(path.sep, "/");
  return Object.fromEntries(files.map((file) => [name(file), fs.readFileSync(file, "utf8")]));
}
