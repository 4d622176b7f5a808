import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { Sandbox } from "../../../src/execute/sandbox/sandbox.ts";
import { project } from "../../support/project.ts";

vi.mock("node:child_process", async (original) => ({ ...(await original()), spawn: vi.fn() }));
const real = await vi.importActual("node:child_process");

function run(text, start) {
  spawn.mockImplementation(start);
  const { root, at } = project();
  const sandbox = new Sandbox({ cwd: root, readable: [root], trust: false });
  onTestFinished(() => sandbox.close());
  const entry = pathToFileURL(at("a.mjs")).href;
  return sandbox.run({
    entry,
    scripts: { [entry]: { text, imports: {} } },
    fallbacks: {},
    seconds: 60,
  });
}

test("hides the variables that a system adds to a child's environment", async () => {
  const added = { USERNAME: "ada", PATH: "/bin", SYSTEMROOT: process.env.SYSTEMROOT ?? "C:" };
  const { output } = await run(
    "console.log(Object.keys(process.env).sort().join())",
    (file, args, options) =>
      real.spawn(file, args, { ...options, env: { ...options.env, ...added } }),
  );
  expect(output).toBe("LC_ALL,TZ\n");
});

test.each([
  ["is missing", (file, args, options) => real.spawn(`${file}-gone`, args, options), /ENOENT/],
  [
    "dies at once",
    (file, _, options) =>
      real.spawn(file, ["-e", "console.error('no libatomic'); process.exit(127)"], options),
    /status 127\nno libatomic/,
  ],
])("blames no example when the host %s", async (_, start, cause) => {
  const error = await run("", start).catch((thrown) => thrown);
  expect(error.message).toMatch(/^Examples cannot be run, because .* did not start/);
  expect(error.message).toMatch(cause);
});
