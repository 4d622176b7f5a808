// Holds every exercise's checks against Stryker's mutants of its solution.
// Usage: npm run mutants [-- chapter…]
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { findChapters } from "../../src/chapter/find.ts";
import { readChapter } from "../../src/chapter/read.ts";
import { attemptTasks } from "../../src/execute/judge/exercises.ts";
import { passes } from "../../src/exercise/results.ts";
import { execute } from "../../src/execute/execute.ts";
import { Linker } from "../../src/execute/link/linker.ts";

const silent = new Proxy({}, { get: () => () => false });
const oneLine = (code) => code.replace(/\s+/g, " ").slice(0, 80);

async function mutantsOf(code) {
  const { mutants } = await new Instrumenter(silent).instrument(
    [{ name: "solution.ts", content: code, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const lines = code.split("\n");
  const offsetOf = ({ line, column }) => lines.slice(0, line).join("").length + line + column;
  return mutants.map(({ location: { start, end }, replacement }) => {
    const [from, to] = [offsetOf(start), offsetOf(end)];
    const was = code.slice(from, to);
    // The mutator replaces a node of the tree, so a changed operator must not regroup its neighbours.
    const isOperation =
      /&&|\|\||\?\?/.test(replacement) && !/^(case|default|for|while)\b|;$/.test(replacement);
    return {
      label: `line ${start.line + 1}: ${oneLine(was)} → ${oneLine(replacement)}`,
      code: code.slice(0, from) + (isOperation ? `(${replacement})` : replacement) + code.slice(to),
    };
  });
}

/** By exercise, then by a mutant's label: why no check could tell it from the solution. */
function equivalentsOf({ slug }) {
  const file = path.join(import.meta.dirname, "equivalent", `${slug}.json`);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

function fateOf(checks, answer) {
  if (checks.ending.kind === "timed-out") return "hang";
  if (!passes(checks)) return "fail";
  return answer.diagnostics.length > 0 ? "do not compile" : "survive";
}

async function test(chapter) {
  const linker = new Linker([chapter]);
  const trials = [];
  for (const exercise of chapter.exercises) {
    for (const { label, code } of await mutantsOf(exercise.solution.code)) {
      const tasks = await attemptTasks(linker, exercise, { ...exercise.solution, code }, () => []);
      tasks[0].options = { timeout: 3 };
      // An outcome with no problem is cached, and a mutant's errors are no problem here.
      tasks[1].judge = () => [];
      trials.push({ name: exercise.name, label, tasks });
    }
  }
  const done = await execute(
    trials.flatMap(({ tasks }) => tasks),
    { cwd: process.cwd() },
  );

  const equivalents = equivalentsOf(chapter);
  const unused = structuredClone(equivalents);
  const counts = {
    mutants: trials.length,
    fail: 0,
    hang: 0,
    "do not compile": 0,
    equivalent: 0,
    survive: 0,
  };
  for (const { name, label, tasks } of trials) {
    let fate = fateOf(...tasks.map((task) => done.get(task).outcome));
    if (fate === "survive" && equivalents[name]?.[label]) {
      fate = "equivalent";
      delete unused[name][label];
    }
    if (fate === "survive") report(`${chapter.slug}/${name} lets this through: ${label}`);
    counts[fate]++;
  }
  for (const [name, reasons] of Object.entries(unused)) {
    for (const label of Object.keys(reasons)) {
      report(
        `${chapter.slug}/${name} has no such survivor. Remove it from the equivalents: ${label}`,
      );
    }
  }
  return counts;
}

function report(message) {
  console.error(message);
  process.exitCode = 1;
}

const wanted = process.argv.slice(2);
const table = {};
for (const file of findChapters(path.resolve("content"))) {
  if (wanted.length > 0 && !wanted.includes(path.parse(file).name)) continue;
  const chapter = await readChapter(file, true);
  if (chapter.problems.length > 0) report(`${chapter.slug} has problems. Run "check" to see them.`);
  else if (chapter.exercises.length > 0) table[chapter.slug] = await test(chapter);
}
for (const name of wanted.filter((each) => !(each in table)))
  report(`${name} has no exercises to test.`);

const total = {};
for (const counts of Object.values(table)) {
  for (const [fate, count] of Object.entries(counts)) total[fate] = (total[fate] ?? 0) + count;
}
console.table({ ...table, total });
