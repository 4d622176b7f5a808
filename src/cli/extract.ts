import { kindOf } from "../chapter/find.ts";
import type { Problem } from "../chapter/model.ts";
import { checkChapters } from "../execute/check.ts";
import { projectAround } from "../execute/project.ts";
import { isClone } from "../report/local-command.ts";
import { problemIn } from "../execute/judge/verdict.ts";
import { ownContent, readBook } from "./book.ts";
import { UsageError, type Invocation } from "./invocation.ts";
import { applyChanges, findChanges, type Change } from "../report/examples/folder.ts";
import { displayPath, reportProblems } from "../report/problems.ts";
import { count, showProgress } from "../report/terminal.ts";

export async function extract({ flags, cwd }: Invocation): Promise<boolean> {
  const content = ownContent(cwd);
  if (kindOf(content) !== "folder") {
    throw new UsageError("There is no content folder here. Start one: which-outputs new <chapter>");
  }
  const results = await checkChapters(await readBook(content), { cwd, onProgress: showProgress() });
  const problems = results.flatMap((result) => result.problems);
  const changes = problems.length === 0 ? findChanges(content, results) : [];
  if (flags.has("check")) problems.push(...changes.map((change) => staleness(change, cwd)));

  if (problems.length > 0) {
    reportProblems(problems, cwd);
    console.log(`${count(problems.length, "problem")}. Nothing was written.`);
    return false;
  }
  applyChanges(changes);
  const written = changes.filter(({ after }) => after !== undefined).length;
  console.log(
    changes.length === 0
      ? "examples/ is up to date."
      : `Wrote ${count(written, "file")} in examples/, and removed ${changes.length - written}.`,
  );
  return true;
}

function staleness({ file, before, example }: Change, cwd: string): Problem {
  const command = isClone(projectAround(cwd)) ? "npm run extract" : "npx which-outputs extract";
  const fix = `Run "${command}", and commit the result.`;
  if (example) {
    const state = before === undefined ? "missing" : "stale";
    return problemIn(example, `${displayPath(file, cwd)} is ${state}. ${fix}`);
  }
  const message = `This file is stale: its example has left the book. ${fix}`;
  return { source: { file, lines: [] }, line: 1, column: 1, message };
}
