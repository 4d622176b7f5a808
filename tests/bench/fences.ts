import fs from "node:fs";
import path from "node:path";
import { bin, fence, project, start } from "../support/project.ts";
import { median, peakMegabytes, seconds, succeeded } from "./measure.ts";

const denoVersion = "2.9.6";
const fencesPerFile = 10;
// The Node that started npm, as a user's shell would have it, so that the hand-over is counted.
const { npm_node_execpath: node, npm_execpath: npm } = process.env;

const code = (n) => `function makeAdder${n}(amount: number): (n: number) => number {
  return (n) => n + amount;
}
const totals: number[] = [1, 2, 3].map(makeAdder${n}(${n}));
console.log("fence ${n}:", totals);`;

async function installDeno(cleanUp) {
  const { root, at } = project({}, cleanUp);
  await succeeded(
    start(node, [npm, "install", "--ignore-scripts", `deno@${denoVersion}`], { cwd: root }),
  );
  // The binary itself, so that Deno is not charged for a launcher written in JavaScript.
  const [binary] = fs.globSync("node_modules/@deno/*/deno{,.exe}", { cwd: root });
  fs.chmodSync(at(binary), 0o755);
  return at(binary);
}

async function compare(count, rounds, deno, cleanUp) {
  const docs = project({}, cleanUp);
  for (let first = 0; first < count; first += fencesPerFile) {
    const fences = Array.from({ length: fencesPerFile }, (_, i) => fence("", code(first + i)));
    docs.write(`docs/${first}.md`, fences.join("Some prose.\n\n"));
  }
  const caches = docs.at("node_modules");
  const env = { DENO_DIR: path.join(caches, ".deno"), DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" };
  const tools = {
    ours: () => start(node, [bin, "check", "docs"], { cwd: docs.root }),
    deno: () => start(deno, ["test", "--doc", "--parallel", "docs"], { cwd: docs.root, env }),
  };
  const forget = () => fs.rmSync(caches, { recursive: true, force: true });
  const time = (tool) =>
    seconds(async () => {
      const printed = await succeeded(tool());
      if (!new RegExp(`\\b${count} (examples )?passed`).test(printed)) throw new Error(printed);
    });

  const samples = { ours: [], deno: [] };
  for (let round = 0; round < rounds; round++) {
    for (const [name, tool] of Object.entries(tools)) {
      forget();
      samples[name].push({ cold: await time(tool), warm: await time(tool) });
    }
  }
  forget();
  const medians = (name) => ({
    cold: median(samples[name].map(({ cold }) => cold)),
    warm: median(samples[name].map(({ warm }) => warm)),
  });
  return {
    ours: medians("ours"),
    deno: medians("deno"),
    memory: await peakMegabytes(tools.ours()),
  };
}

export async function benchmarkFences(cleanUp) {
  const deno = await installDeno(cleanUp);
  console.log(`| Fences | Cache | which-outputs | Deno ${denoVersion} | Times faster |`);
  console.log("| --- | --- | --- | --- | --- |");
  const results = [];
  for (const [count, rounds] of [
    [100, 5],
    [1000, 3],
  ]) {
    const result = await compare(count, rounds, deno, cleanUp);
    for (const cache of ["cold", "warm"]) {
      const [ours, theirs] = [result.ours[cache], result.deno[cache]];
      console.log(
        `| ${count} | ${cache} | ${ours.toFixed(2)} s | ${theirs.toFixed(2)} s | ${(theirs / ours).toFixed(1)} |`,
      );
    }
    results.push(result);
  }
  const [small, large] = results;
  console.log(
    `\nTen times the fences: ${(large.ours.cold / small.ours.cold).toFixed(1)} times the time, and`,
    `${(large.memory / small.memory).toFixed(2)} times the peak memory`,
    `(${small.memory.toFixed(0)} MB, then ${large.memory.toFixed(0)} MB).\n`,
  );
}
