import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { devDependencies } from "../../package.json";
import { chapter, fence, project, repository, start } from "./project.ts";

// Users start npm with their own Node, not with the one that this checkout puts on PATH.
const { npm_node_execpath: node, npm_execpath: npmScript, PATH } = process.env;
const outside = PATH.split(path.delimiter).filter((folder) => !folder.includes("node_modules"));
const env = { PATH: outside.join(path.delimiter), ASTRO_TELEMETRY_DISABLED: "1" };
const quiet = ["--prefer-offline", "--no-audit", "--no-fund"];

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await start(command, args, { cwd, env }).done;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}
const npm = (cwd, ...args) => succeed(cwd, node, npmScript, ...args);

const sources = {
  async "a packed archive"(folder) {
    const name = await npm(repository, "pack", "--silent", "--pack-destination", folder);
    return path.join(folder, name.trim());
  },
  /** A new repository, so that uncommitted work is tested too. */
  async "a git URL"(folder) {
    const listed = await succeed(repository, "git", "ls-files", "-zco", "--exclude-standard");
    for (const file of listed.split("\0").filter((each) => each && fs.existsSync(each))) {
      fs.cpSync(file, path.join(folder, file));
    }
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
    await succeed(folder, "git", "init", "-q");
    await succeed(folder, "git", "add", "-A");
    await succeed(folder, "git", ...author, "commit", "-qm", "Copy", "--no-gpg-sign");
    // npm does not decode escapes in a git address, so it gets a plain link to the folder.
    return `git+${decodeURI(pathToFileURL(folder).href)}`;
  },
};

describe.each(Object.keys(sources))("installed from %s", (source) => {
  const store = project({}, afterAll);
  const user = project({}, afterAll);
  const command = (...args) => npm(user.root, "exec", "--no", "--", "which-outputs", ...args);

  beforeAll(async () => {
    expect(npmScript, "Run this test through npm: npm run test:unit").toBeDefined();
    await npm(user.root, "install", ...quiet, await sources[source](store.root));
  });

  test("lists and runs the book's examples", async () => {
    expect(await command("list")).toContain("closures/make-adder");
    const launcher = "node_modules/which-outputs/bin/which-outputs.js";
    const shown = await succeed(user.root, node, launcher, "run", "closures/make-adder");
    expect(shown).toMatch(/which outputs:\n.*7\n/);
  });

  test("starts and checks an exercise", async () => {
    await command("exercise", "closures/counter");
    expect(user.read("exercises/closures/counter.ts")).toContain("makeCounter");
    user.write(
      "exercises/closures/counter.ts",
      `export function makeCounter(start: number) {
        let count = start;
        return { next: () => count++, reset: () => void (count = start) };
      }`,
    );
    expect(await command("exercise", "closures/counter")).toContain("Solved.");
  });

  test("checks a README that imports the user's files and packages", async () => {
    user.write("src/word.ts", 'export const word: string = "cart";');
    const imports = `import { distance } from "fastest-levenshtein";\nimport { word } from "./src/word.ts";`;
    user.write("README.md", fence("", `${imports}\nconsole.log(distance(word, "card"));`));
    const result = JSON.parse(await command("check", "--json", "README.md"));
    expect(result).toMatchObject({ ok: true, examples: [{ output: "1\n" }] });
  });

  test.runIf(source === "a packed archive")(
    "gives another Astro site executed fences",
    { timeout: 600_000 },
    async () => {
      const packages = ["astro", "@astrojs/mdx"].map((name) => `${name}@${devDependencies[name]}`);
      await npm(user.root, "install", ...quiet, ...packages);
      user.write(
        "astro.config.ts",
        `import mdx from "@astrojs/mdx";
        import whichOutputs from "which-outputs/astro";
        export default { integrations: [whichOutputs(), mdx()] };`,
      );
      const traced =
        "const make = (n: number) => () => n;\nconst get = make(6);\nconsole.log(get() * 7);";
      user.write("src/pages/index.md", chapter("Plain", fence("", "console.log(2 ** 10);")));
      user.write("src/pages/more.mdx", fence("trace", traced));
      const build = () => npm(user.root, "exec", "--no", "--", "astro", "build");

      await build();
      expect(user.read("dist/index.html")).toMatch(/which outputs.*<samp>1024\n<\/samp>/s);
      expect(user.read("dist/index.html")).toMatch(/rel="stylesheet"|\.wo-figure/);
      expect(user.read("dist/more/index.html")).toMatch(/<samp>42\n<\/samp>.*<svg/s);

      user.write("src/pages/index.md", fence("", 'const n: number = "";'));
      await expect(build()).rejects.toThrow("src/pages/index.md:2:7: TS2322");
    },
  );
});
