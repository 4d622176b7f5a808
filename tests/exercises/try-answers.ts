// Checks many answers to the book's exercises in one run, and prints what a learner would be told:
//   node tests/exercises/try-answers.ts [--surprises] answers.md…
// Each answer is a fence that opens with ```ts <chapter>/<exercise>. A further word is what it should
// get: the name of a cause, "unexplained" or "right". --surprises prints only those that do not.
import { readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { readChapter } from "../../src/chapter/read.ts";
import { execute } from "../../src/execute/execute.ts";
import { attemptTasks } from "../../src/execute/judge/exercises.ts";
import { fileAsFence, Linker } from "../../src/execute/link/linker.ts";
import { firstFailure, formatResult, passes } from "../../src/exercise/results.ts";

const root = path.join(import.meta.dirname, "../..");

export function answersIn(file) {
  const fences = readFileSync(file, "utf8").matchAll(/^```ts (\S+)\/(\S+) ?(.*)\n([^]*?)^```$/gm);
  return [...fences].map(([, slug, name, wanted, code]) => ({ slug, name, wanted, code }));
}

/** Adds to each answer what it `got`, in the same terms as `wanted`, and the `message` for it. */
export async function tryAnswers(answers) {
  const chapters = new Map();
  for (const slug of new Set(answers.map(({ slug }) => slug))) {
    chapters.set(slug, await readChapter(path.join(root, `content/${slug}.mdx`), true));
  }
  const linker = new Linker([...chapters.values()]);
  const trials = [];
  for (const answer of answers) {
    const exercise = chapters.get(answer.slug).exercises.find(({ name }) => name === answer.name);
    if (!exercise) throw new Error(`There is no exercise ${answer.slug}/${answer.name}.`);
    const fence = fileAsFence(path.join(root, `exercises/${answer.name}.ts`), answer.code);
    const [task] = await attemptTasks(linker, exercise, fence, () => []);
    trials.push({ answer, exercise, task });
  }
  const done = await execute(
    trials.map(({ task }) => task),
    { cwd: root },
  );
  return trials.map(({ answer, exercise, task }) => {
    const { outcome } = done.get(task);
    if (passes(outcome)) return { ...answer, got: "right", message: "Every check passes." };
    const failed = firstFailure(outcome.checks);
    const cause = exercise.causes.find(({ name }) => name === failed?.failure?.cause);
    const message = [
      failed && formatResult(failed),
      !failed?.failure && `The run ended: ${outcome.ending.text ?? outcome.ending.kind}`,
      cause && `Likely cause: ${cause.text} (${cause.links.join(", ")})`,
    ];
    return {
      ...answer,
      got: cause?.name ?? "unexplained",
      message: message.filter(Boolean).join("\n"),
    };
  });
}

if (import.meta.main) {
  const options = { surprises: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const results = await tryAnswers(positionals.flatMap(answersIn));
  for (const [index, { slug, name, wanted, got, message }] of results.entries()) {
    if (values.surprises && got === wanted) continue;
    const surprise = wanted && wanted !== got ? `, and not ${wanted}` : "";
    console.log(`${index + 1}. ${slug}/${name}: ${got}${surprise}\n${message}\n`);
  }
  const count = (kind) => results.filter(({ got }) => got === kind).length;
  const [right, unexplained] = [count("right"), count("unexplained")];
  const explained = results.length - right - unexplained;
  console.log(`${explained} got a cause, ${unexplained} got none, and ${right} passed.`);
}
