import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import pinned from "../../../bin/generated/node.json";
import { lockFor } from "../../../scripts/locks.js";
import { installGuestTools, launch, nodeOf, npm, pnpm, publish, settings } from "./guest.ts";
import { succeed, versions } from "./guest.ts";
import { chapter, fence, filesIn, project, repository, servedAt } from "../../support/project.ts";

const [node20, node22] = ["node20", "node22"].map(nodeOf);
const managers = { npm, pnpm };
const launcher = "node_modules/which-outputs/bin/which-outputs.js";
const store = project({}, afterAll);
// pnpm reads no git address that has a space in it.
const clone = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "which-outputs-clone-")));
const sources = {};

const visible = (folder) => fs.readdirSync(folder).filter((name) => !name.startsWith("."));
const commandsOf = (user) => [
  ...new Set(visible(user.at("node_modules/.bin")).map((name) => path.parse(name).name)),
];

beforeAll(async () => {
  await installGuestTools();
  settings.WHICH_OUTPUTS_CACHE = store.at("cache");
  const pack = [npm, "pack", "--silent", "--pack-destination", store.root];
  sources["an archive"] = store.at((await succeed(launch(node20, repository, pack))).trim());
  sources["a git URL"] = await publish(clone);
});
afterAll(() => fs.rmSync(clone, { recursive: true, force: true }));

describe("on first use", () => {
  const user = project({}, afterAll);
  const version = (node, env, ...flags) =>
    launch(node, user.root, [...flags, launcher, "--version"], env).done;
  beforeAll(() => succeed(launch(node20, user.root, [npm, "install", sources["an archive"]])));

  test("two runs at once fetch what they need and say so, and a third is silent", async () => {
    const both = await Promise.all([version(node20), version(node20)]);
    expect(both).toMatchObject([{ status: 0 }, { status: 0 }]);
    expect(both[0].stdout).toMatch(/^[\d.]+\n$/);
    expect(both[0].stderr + both[1].stderr).toContain(`fetching Node ${pinned.version} into`);
    expect(visible(store.at("cache"))).toHaveLength(2);
    expect(await version(node20)).toMatchObject({ status: 0, stderr: "" });
  });

  test("a download from the project's registry is refused if it is not the pinned one", async () => {
    const registry = createServer(({ url }, response) => {
      const impostor = { version: pinned.version, dist: { tarball: `${address}impostor.tgz` } };
      const listing = JSON.stringify({ versions: { [pinned.version]: impostor } });
      response.end(url.endsWith(".tgz") ? fs.readFileSync(sources["an archive"]) : listing);
    });
    await once(registry.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void registry.close());
    const address = `http://127.0.0.1:${registry.address().port}/`;
    user.write(".npmrc", `registry=${address}\nnoproxy=127.0.0.1\nfetch-retries=0`);
    onTestFinished(() => fs.rmSync(user.at(".npmrc")));

    const { at } = project();
    const { status, stderr } = await version(node20, {
      WHICH_OUTPUTS_CACHE: at("cache"),
      npm_config_cache: at("npm"),
      npm_config_registry: undefined,
      NPM_CONFIG_REGISTRY: undefined,
    });
    expect(stderr).toMatch(/could not fetch Node .*EINTEGRITY.*Or run it with Node 26/s);
    expect(status).toBe(2);
    expect(visible(at("cache"))).toEqual([]);
  });

  test("a cache that cannot be written is named, with the way to move it", async () => {
    const cache = user.at("package.json/cache");
    const { status, stderr } = await version(node20, { WHICH_OUTPUTS_CACHE: cache });
    expect(stderr).toMatch(/could not fetch.*package\.json.*WHICH_OUTPUTS_CACHE/s);
    expect(status).toBe(2);
  });

  test.skipIf(process.platform === "win32").each([
    ["musl", "#!/no/such/loader"],
    ["libatomic", "#!/bin/sh\necho 'libatomic.so.1: cannot open shared object' >&2; exit 127"],
  ])("a pinned Node that cannot start names %s, and Node 26 stands in", async (cause, script) => {
    await version(node20);
    const [found] = fs.globSync("cache/*/node_modules/node-*/bin/node", { cwd: store.root });
    fs.renameSync(store.at(found), store.at("whole"));
    onTestFinished(() => fs.renameSync(store.at("whole"), store.at(found)));
    fs.writeFileSync(store.at(found), script, { mode: 0o755 });

    const stderr = expect.stringContaining(cause);
    expect(await version(node20)).toMatchObject({ status: 2, stdout: "", stderr });
    user.write("other.cjs", 'Object.defineProperty(process.versions, "node", { value: "26.0.0" })');
    const standIn = await version(process.execPath, {}, "--require=./other.cjs");
    expect(standIn).toMatchObject({ status: 0, stderr });
    expect(standIn.stderr).toContain("Using Node 26.0.0");
  });
});

describe.each(["npm", "pnpm"])("installed by %s, on Node 20", (manager) => {
  const scripts = { wo: "which-outputs", node: "node -v" };
  const user = project({ "package.json": JSON.stringify({ type: "module", scripts }) }, afterAll);
  const node = (...args) => succeed(launch(node20, user.root, args));
  const run = (...args) => node(managers[manager], "--silent", "run", ...args);
  const command = (...args) => run("wo", ...(manager === "npm" ? ["--"] : []), ...args);
  beforeAll(() => node(managers[manager], "add", sources["an archive"]));

  // So what the tests below show of the archive also holds for a git URL.
  test("a git URL gives the same files as the archive", async () => {
    const other = project();
    await succeed(launch(node20, other.root, [managers[manager], "add", sources["a git URL"]]));
    expect(visible(other.at("node_modules"))).toEqual(["which-outputs"]);
    expect(commandsOf(other)).toEqual(["which-outputs"]);
    const [fromGit, fromArchive] = [other, user].map(({ at }) => {
      const files = filesIn(fs.realpathSync(at("node_modules/which-outputs")));
      // pnpm's own command shim holds the project's path.
      return Object.entries(files).filter(([name]) => !name.startsWith("node_modules/"));
    });
    expect(fromGit).toEqual(fromArchive);
  });

  test("adds no package and no command but its own", async () => {
    expect(visible(user.at("node_modules"))).toEqual(["which-outputs"]);
    expect(commandsOf(user)).toEqual(["which-outputs"]);
    expect(await run("node")).toBe(`v${versions.node20}\n`);
  });

  test("runs the book's examples and exercises", async () => {
    expect(await command("list")).toContain("closures/make-adder");
    expect(await command("run", "closures/make-adder")).toMatch(/which outputs:\n.*7\n/);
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

  test("checks a README that imports the user's files and packages, on the pinned Node", async () => {
    user.write("src/word.ts", 'export const word: string = "cart";');
    user.write("node_modules/loud/package.json", '{ "type": "module", "exports": "./index.js" }');
    user.write("node_modules/loud/index.js", "export const loud = (text) => text.toUpperCase();");
    const imports = 'import { loud } from "loud";\nimport { word } from "./src/word.ts";';
    user.write("README.md", fence("", `${imports}\nconsole.log(loud(word), process.version);`));
    const result = JSON.parse(await command("check", "--json", "README.md"));
    expect(result).toMatchObject({ ok: true, examples: [{ output: `CART v${pinned.version}\n` }] });
  });

  test("lets plain Node load the checks' library", async () => {
    user.write(
      "checks.js",
      `import { check, expect } from "which-outputs/check";
      check("adds", () => expect(() => 1 + 1).toBe(2));
      check("miscounts", () => expect(() => 1 + 1).toBe(3));`,
    );
    expect(await node("checks.js")).toMatch(/^✓ adds\n✗ miscounts\n.*1 \+ 1/s);
  });
});

describe.each(["npm", "pnpm"])("in an Astro site under %s, on Node 22", (manager) => {
  const { dependencies, packages } = lockFor(["astro", "@astrojs/mdx", "typescript"]);
  const traced =
    "const make = (n: number) => () => n;\nconst get = make(6);\nconsole.log(get() * 7);";
  const files = {
    "package.json": JSON.stringify({ type: "module", dependencies, scripts: { tsc: "tsc -v" } }),
    "package-lock.json": JSON.stringify({
      lockfileVersion: 3,
      packages: { "": { dependencies }, ...packages },
    }),
    "astro.config.ts": `import mdx from "@astrojs/mdx";
      import whichOutputs from "which-outputs/astro";
      export default { integrations: [whichOutputs(), mdx()] };`,
    "src/pages/index.md": chapter("Plain", fence("", "console.log(2 ** 10, process.version);")),
    "src/pages/more.mdx": `${fence("trace", traced)}<b>{String(2n ** 64n).replace(/1/, "x")}</b>`,
  };
  const user = project(files, afterAll);
  const node = (...args) => launch(node22, user.root, args);
  const manage = (...args) => succeed(node(managers[manager], ...args));
  const astro = (...args) => node("node_modules/astro/bin/astro.mjs", ...args);
  const figure = new RegExp(`which outputs.*<samp>1024 v${pinned.version}\n</samp>`, "s");

  beforeAll(async () => {
    if (manager === "pnpm") await manage("import");
    await manage("add", "--ignore-scripts", sources["an archive"]);
  });

  test("the site keeps its own compiler, which finds types for both entries", async () => {
    expect(await manage("--silent", "run", "tsc")).toBe(`Version ${dependencies.typescript}\n`);
    user.write(
      "typed.ts",
      `import whichOutputs from "which-outputs/astro";
      import { expect } from "which-outputs/check";
      whichOutputs({ book: "content" }).hooks;
      whichOutputs({ trust: "yes" });
      expect(() => 1).toBe("one");`,
    );
    const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
    const { stdout } = await node("node_modules/typescript/bin/tsc", ...flags, "typed.ts").done;
    expect(stdout.match(/^\S+?\(\d+/gm)).toEqual(["typed.ts(4", "typed.ts(5"]);
  });

  test.runIf(manager === "npm")("the dev server shows outputs and serves steps", async () => {
    const server = astro("dev", "--port", "0", "--host", "127.0.0.1");
    onTestFinished(() => (server.child.kill(), server.done));
    const address = () => servedAt(server);
    await expect.poll(address, { timeout: 120_000 }).toBeDefined();
    const get = async (page) => (await fetch(address() + page)).text();
    expect(await get("/")).toMatch(figure);
    const [steps] = (await get("/more")).match(/\/_recordings\/\w+\.json/);
    expect(JSON.parse(await get(steps))).toBeTypeOf("object");
  });

  test("a build shows the pinned Node's outputs, and fails at a problem", async () => {
    await succeed(astro("build"));
    expect(user.read("dist/index.html")).toMatch(figure);
    expect(user.read("dist/index.html")).toMatch(/rel="stylesheet"|\.wo-figure/);
    expect(user.read("dist/more/index.html")).toMatch(/<samp>42\n<\/samp>.*<svg.*x8446744/s);
    expect(visible(user.at("dist/_recordings"))).toHaveLength(1);

    user.write("src/pages/index.md", fence("", 'const n: number = "";'));
    const stderr = expect.stringContaining("src/pages/index.md:2:7: TS2322");
    expect(await astro("build").done).toMatchObject({ status: 1, stderr });
  });
});

test("a fresh clone on Node 20 installs what is missing, and runs an example", async () => {
  const run = (...args) => launch(node20, clone, [npm, "run", "--silent", ...args]).done;
  const shown = await run("example", "closures/make-adder");
  expect(shown).toMatchObject({ status: 0, stderr: "Installing dependencies…\n" });
  expect(shown.stdout).toMatch(/which outputs:\n.*7\n/);
  expect(await run("example", "closures/make-adder")).toEqual({ ...shown, stderr: "" });

  const lock = () => fs.readFileSync(path.join(clone, "package-lock.json"), "utf8");
  const before = lock();
  fs.rmSync(path.join(clone, "node_modules/unified"), { recursive: true });
  const stderr = expect.stringMatching(/^Installing.*Did you mean "closures\/counter"/s);
  expect(await run("exercise", "closures/countr")).toMatchObject({ status: 2, stderr });
  expect(lock()).toBe(before);
}, 600_000);
