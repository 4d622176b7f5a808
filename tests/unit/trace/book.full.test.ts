import path from "node:path";
import { pathToFileURL } from "node:url";
import { API } from "typescript-native/async";
import { expect, test } from "vitest";
import { readBook } from "../../../src/cli/book.ts";
import { Linker } from "../../../src/execute/link/linker.ts";
import { assemble } from "../../../src/execute/compile/program.ts";
import { observed } from "../../../src/execute/record/record.ts";
import { inSandboxes } from "../../../src/execute/sandbox/pool.ts";
import { project, repository } from "../../support/project.ts";
import { bundled } from "./realm.ts";

/** The recorder holds on to every variable, and makes each call take more of the stack. */
const measuresTheEngine = /\b(WeakRef|FinalizationRegistry|memoryUsage|setFlagsFromString)\b/;

async function everyProgram() {
  const chapters = await readBook(path.join(repository, "content"));
  const linker = new Linker(chapters);
  const all = [];
  for (const { slug, examples, exercises } of chapters) {
    for (const example of examples) {
      const { skip, varies, timeout, name = example.line } = example.options;
      if (skip || varies || timeout || measuresTheEngine.test(example.code)) continue;
      const module = await linker.example(example);
      all.push({ name: `${slug}/${name}`, entry: module, stepped: module });
    }
    for (const exercise of exercises) {
      const { checks, answer } = await linker.attempt(exercise, exercise.solution);
      all.push({ name: `${slug}/${exercise.name}`, entry: checks, stepped: answer });
    }
  }
  return all;
}

test(
  "every example and solution in the book runs the same when it is recorded",
  { timeout: 600_000 },
  async () => {
    // One plain file loads several times faster than the observer's sources do.
    const folder = project({ "observer.js": await bundled("src/execute/record/observer.ts") });
    const modules = [pathToFileURL(folder.at("observer.js")).href];
    const permissions = { cwd: repository, readable: [repository, folder.root], trust: false };
    const told = ({ output, ending, stack = "" }) => ({
      output,
      ending,
      line: /\.m[jt]s:(\d+)/.exec(stack)?.[1],
    });
    const programs = await everyProgram();
    expect(programs.length).toBeGreaterThan(200);

    await using api = new API({ cwd: repository });
    await inSandboxes(programs, permissions, async ({ name, entry, stepped }, run) => {
      const { program, compiled } = await assemble(api, entry, new Map(), 60);
      const blocks = new Map([[stepped, compiled.get(stepped)], ...compiled]);
      const rewritten = observed({ program, compiled: blocks });
      if ("reason" in rewritten) return expect.soft(rewritten.reason, name).toMatch(/"eval"/);
      const plain = await run(program, permissions);
      const recorded = await run(
        { ...rewritten, observer: { ...rewritten.observer, modules } },
        permissions,
      );
      expect.soft(told(recorded), name).toEqual(told(plain));
      expect
        .soft(recorded.observed?.reason ?? recorded.observed?.steps.length, name)
        .toBeTypeOf("number");
    });
  },
);
