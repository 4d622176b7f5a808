import { expect, test } from "vitest";
import { version } from "../../../package.json";
import { bin, chapter, fence, project, start } from "../../support/project.ts";

const files = {
  "content/one.md": chapter(
    "One",
    fence("name=greet", `console.log("hi");`),
    fence("name=fail throws errors=2322", `const n: number = "x";\nthrow new Error(n + "");`),
  ),
};

test.each([
  [["chekc"], `Unknown command "chekc". Did you mean "check"?`],
  [["check", "--jsno"], `Unknown option "--jsno". Did you mean "--json"?`],
  [["list", "--json"], `Unknown option "--json". The options are --help, --version.`],
  [["check", "--json=no"], `"--json" takes no value.`],
  [["check", "contnet"], `"contnet" does not exist. Did you mean "content"?`],
  [["check", "package.json"], `"package.json" is not an .md or .mdx file.`],
  [["run"], "Usage: which-outputs run <chapter>[/<name>]"],
  [["run", "onne/greet"], `There is no chapter "onne". Did you mean "one"?`],
  [["run", "one/gret"], `The chapter "one" has no example "gret". Did you mean "one/greet"?`],
  [["exercise", "one/x"], `The chapter "one" has no exercise "x". It has none.`],
  [["new", "One"], "content/one.md already exists. Choose another name."],
  [["new", "../up"], expect.stringContaining("not safe as a file name")],
])("refuses the call %j with status 2", async (args, message) => {
  const { status, stdout, stderr } = await project(files).run(...args);
  expect([status, stdout, stderr.trim()]).toEqual([2, "", message]);
});

test("prints its help and version", async () => {
  const { run } = project();
  expect(await run("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect((await run("--help")).stdout).toMatchSnapshot();
  expect((await run("check", "-h")).stdout).toContain("--no-cache");
});

test("lists and runs examples", async () => {
  const { run } = project(files);
  expect((await run("list")).stdout).toBe("One\n  one/greet\n  one/fail\n");
  expect((await run("run", "one/greet")).stdout).not.toContain("one/fail");
  expect(await run("run", "one")).toMatchSnapshot();
});

test("prints nothing but the agreed JSON with --json", async () => {
  const book = project({ ...files, "content/two.md": chapter("Two", fence("thorws", "")) });
  const { status, stdout, stderr } = await book.run("check", "--json");
  expect([status, stderr]).toEqual([1, ""]);
  expect(JSON.parse(stdout)).toMatchSnapshot();
});

test("reports problems without colour, and annotates them in a GitHub workflow", async () => {
  const { root } = project({ "a,b.md": fence("", `throw new Error("100%\\n::warning::x");`) });
  const env = { GITHUB_ACTIONS: "true", FORCE_COLOR: "1" };
  expect(
    await start(process.execPath, [bin, "check", "."], { cwd: root, env }).done,
  ).toMatchSnapshot();
});

test("starts a chapter that passes, after the last one", async () => {
  const book = project({
    "content/one.md": "---\ntitle: One\norder: 4\n---\n",
    "content/unordered.md": "---\ntitle: Two\n---\n",
  });
  expect((await book.run("new", "my-topic")).status).toBe(0);
  expect(book.read("content/my-topic.mdx")).toMatch(/title: "My topic"\n.*\norder: 5\n/);
  expect(await book.check()).toMatchObject({ ok: true, examples: [{ output: "goodbye\n" }] });
});

test("lifts the bans with --trust, and only for that run", async () => {
  const code = `import fs from "node:fs";\nfs.writeFileSync("made.txt", typeof process.env.PATH);`;
  const book = project({ "doc.md": fence("", code) });
  expect((await book.check("doc.md", "--trust")).ok).toBe(true);
  expect(book.read("made.txt")).toBe("string");
  expect((await book.check("doc.md")).ok).toBe(false);
});

test.skipIf(process.platform === "win32").each(["SIGINT", "SIGKILL"])(
  "leaves no process behind after %s",
  async (signal) => {
    const code = `import { spawn } from "node:child_process";
import { renameSync, writeFileSync } from "node:fs";
const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 60_000)"]);
writeFileSync("draft", JSON.stringify([process.pid, child.pid]));
renameSync("draft", "ids");
while (true);`;
    const book = project({ "doc.md": fence("timeout=60", code) });
    const { child, done } = start(process.execPath, [bin, "check", "--trust", "."], {
      cwd: book.root,
    });
    const polling = { timeout: 50_000 };
    await expect.poll(() => book.read("ids"), polling).toBeTruthy();
    child.kill(signal);
    expect((await done).signal).toBe(signal);

    // A process that has ended stays listed, as a zombie, until it is reaped.
    const states = async () => {
      const ids = JSON.parse(book.read("ids")).join();
      return (await start("ps", ["-o", "stat=", "-p", ids], {}).done).stdout;
    };
    await expect.poll(states, polling).toMatch(/^(\s*Z\S*)*\s*$/);
  },
);

test("annotates with paths from the workspace's root, when run in a subfolder", async () => {
  const { root, at } = project({ "docs/a.md": fence("thorws", "") });
  const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: root };
  const { done } = start(process.execPath, [bin, "check", "a.md"], { cwd: at("docs"), env });
  expect((await done).stderr).toMatch(/^a\.md:1:7: [^]*^::error file=docs\/a\.md,line=1,/m);
});

test("counts and places the fences that it leaves unchecked", async () => {
  const book = project({ "a.md": fence("", "", "tsx") + fence("", "", "sh") + "    ```js\n" });
  expect(await book.run("check", "a.md")).toMatchSnapshot();
  expect((await book.check("a.md")).unchecked).toEqual([
    { file: "a.md", line: 1, column: 1, language: "tsx", reason: "language" },
    { file: "a.md", line: 9, column: 5, language: "js", reason: "position" },
  ]);
});

test("says in every command that a no-run block was not run, and extracts none", async () => {
  const book = project({
    "content/one.md": chapter("One", fence("name=idle no-run", "console.log(1);")),
  });
  const said = [];
  for (const call of ["check", "list", "run one/idle", "extract"]) {
    said.push((await book.run(...call.split(" "))).stdout);
  }
  expect(said).toMatchSnapshot();
  expect((await book.check()).examples).toMatchObject([
    { status: "passed", noRun: true, output: "", cached: true },
  ]);
});
