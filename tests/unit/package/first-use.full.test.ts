// The launcher and the real npm, against a registry on loopback whose packages are tiny stand-ins.
import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:https";
import path from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { filesIn, project, repository, start } from "../../support/project.ts";

const token = "made-up-token";
const version = "26.99.0";
const nodeName = `node-${process.platform}-${process.arch}`;
const shared = project({}, afterAll);
const sh = (command) => execFileSync("sh", ["-c", command], { cwd: shared.root, stdio: "pipe" });

function pack(name, manifest = {}) {
  shared.write("package/package.json", JSON.stringify({ name, version, ...manifest }));
  shared.write("package/bin/node", `#!/bin/sh\necho v${version}`);
  sh("chmod +x package/bin/node && tar czf packed.tgz package");
  const bytes = fs.readFileSync(shared.at("packed.tgz"));
  return {
    bytes,
    entry: { version, integrity: `sha512-${hash("sha512", bytes, "base64")}`, ...manifest },
  };
}

describe.skipIf(process.platform === "win32")("on first use", () => {
  sh(`openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out ca.pem -days 2 \
    -subj /CN=test -addext subjectAltName=IP:127.0.0.1`);
  const packages = {
    [nodeName]: pack(nodeName),
    compiler: pack("compiler", { optionalDependencies: { binary: version } }),
    binary: pack("binary"),
  };
  const tools = {
    dependencies: { compiler: version },
    packages: {
      "node_modules/compiler": packages.compiler.entry,
      "node_modules/binary": { ...packages.binary.entry, optional: true },
    },
  };

  /** `intercept(name, response)` returns true if it has dealt with a request for that package. */
  async function setUp({ npmrc = "", intercept = () => false } = {}) {
    const tls = { key: shared.read("key.pem"), cert: shared.read("ca.pem") };
    const server = createServer(tls, ({ url, headers }, response) => {
      const name = path.basename(url, ".tgz");
      if (intercept(name, response)) return;
      if (headers.authorization !== `Bearer ${token}`) return response.writeHead(401).end("{}");
      if (url.endsWith(".tgz")) return response.end(packages[name].bytes);
      const dist = { tarball: `https:${address}${name}.tgz` };
      const time = { [version]: name === "compiler" ? new Date(0) : new Date() };
      response.end(
        JSON.stringify({ name, time, versions: { [version]: { name, version, dist } } }),
      );
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const address = `//127.0.0.1:${server.address().port}/`;

    const bin = "node_modules/which-outputs/bin";
    const user = project({
      ".npmrc": `registry=https:${address}\n${address}:_authToken=${token}\ncafile=./certs/ca.pem\n${npmrc}`,
      "certs/ca.pem": tls.cert,
      "docs/README.md": "",
      "node_modules/which-outputs/package.json": '{"type":"module"}',
      "no-links.cjs": 'require("fs").symlinkSync = () => { throw new Error("EPERM"); };',
    });
    fs.cpSync(path.join(repository, "bin"), user.at(bin), { recursive: true });
    const integrity = { [nodeName]: packages[nodeName].entry.integrity };
    user.write(`${bin}/generated/node.json`, JSON.stringify({ version, integrity }));
    user.write(`${bin}/generated/tools.json`, JSON.stringify(tools));
    user.write("node_modules/which-outputs/src/cli/main.ts", "export const main = () => 0;");

    const inherited = Object.keys(process.env).filter((name) => /^npm_config_|_proxy$/i.test(name));
    const isolated = {
      ...Object.fromEntries(inherited.map((name) => [name, undefined])),
      WHICH_OUTPUTS_CACHE: user.at("cache"),
      npm_config_cache: user.at("npm-cache"),
      npm_config_userconfig: user.at("user.npmrc"),
      npm_config_globalconfig: user.at("global.npmrc"),
    };
    const launch = (env = {}, ...flags) =>
      start(process.execPath, [...flags, user.at(`${bin}/which-outputs.js`)], {
        cwd: user.at("docs"),
        env: { ...isolated, ...env },
        detached: true,
      });
    return { ...user, launch };
  }
  const pinnedNodeRan = { status: 0, stdout: `v${version}\n` };

  test("uses the project's registry, token and relative cafile, from any folder", async () => {
    const { launch } = await setUp();
    expect(await launch().done).toMatchObject(pinnedNodeRan);
    expect(await launch().done).toMatchObject({ ...pinnedNodeRan, stderr: "" });
  });

  test("uses them where links are forbidden", async () => {
    const { launch, at } = await setUp();
    expect(await launch({}, `--require=${at("no-links.cjs")}`).done).toMatchObject(pinnedNodeRan);
  });

  test("still reads the machine's settings, which lie under npm's own prefix", async () => {
    const { launch, read, write, at } = await setUp();
    const [registry, ...rest] = read(".npmrc").split("\n");
    write(".npmrc", registry);
    write("machine/etc/npmrc", rest.join("\n"));
    const env = { npm_config_globalconfig: undefined, npm_config_prefix: at("machine") };
    expect(await launch(env).done).toMatchObject(pinnedNodeRan);
  });

  test("leaves no copy of the token when it is interrupted", async () => {
    const { promise: asked, resolve } = Promise.withResolvers();
    const { launch, at } = await setUp({ intercept: () => (resolve(), true) });
    const { child, done } = launch();
    await asked;
    process.kill(-child.pid, "SIGKILL");
    await done;
    const left = Object.values(filesIn(at("cache")));
    expect(left).not.toEqual([]);
    expect(left.join()).not.toContain(token);
  });

  test("gives up on a registry that is out of reach, and asks for nothing more", async () => {
    const asked = new Set();
    const intercept = (name, response) => (asked.add(name), response.destroy(), true);
    const { launch } = await setUp({ intercept });
    const { status, stderr } = await launch().done;
    expect([status, stderr]).toEqual([2, expect.stringMatching(/ECONNRESET.*npm ping/s)]);
    expect([...asked]).toEqual([nodeName]);
  });

  test("names min-release-age, even for an optional package, and its cure works", async () => {
    const { launch } = await setUp({ npmrc: "before=2020-01-01\nmin-release-age=7" });
    const { status, stderr } = await launch().done;
    expect([status, stderr]).toEqual([2, expect.stringMatching(/binary@.*min-release-age/s)]);
    expect(stderr).not.toContain("connection");
    const [, name, value] = /(npm_config_\w+)=(\w+)/.exec(stderr);
    expect(await launch({ [name]: value }).done).toMatchObject(pinnedNodeRan);
  });

  test.each([
    [401, "npm login"],
    [404, "lacks this package"],
  ])("gives the cure for a %i", async (code, cure) => {
    const { launch } = await setUp({
      intercept: (_, response) => response.writeHead(code).end("{}"),
    });
    expect(await launch().done).toMatchObject({ status: 2, stderr: expect.stringContaining(cure) });
  });

  test("says when npm is missing", async () => {
    const { launch, root } = await setUp();
    const stderr = expect.stringContaining("It needs npm on PATH.");
    expect(await launch({ PATH: root }).done).toMatchObject({ status: 2, stderr });
  });

  test("fetches a damaged Node again, once the file that it names is deleted", async () => {
    const { launch, root, write } = await setUp();
    await launch().done;
    const [node] = fs.globSync("cache/*/node_modules/node-*/bin/node", { cwd: root });
    write(node, "#!/bin/sh\nexit 1");
    const { stderr } = await launch().done;
    fs.rmSync(/cannot start Node \S+ at (.*):\n[^]*delete that file/.exec(stderr)[1]);
    expect(await launch().done).toMatchObject(pinnedNodeRan);
  });
});
