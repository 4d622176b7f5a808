import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { kindOf } from "../../chapter/find.ts";
import type { Advice, Exercise } from "../../chapter/model.ts";
import { isClone, localCommand } from "../../report/local-command.ts";
import { displayPath } from "../../report/problems.ts";
import { paint, printable } from "../../report/terminal.ts";
import { findTarget, type Target } from "../book.ts";

/** Each call shows the next hint, then the solution, then the first hint again. */
export async function showNextHint(
  target: Target,
  { name, hints, solution }: Exercise,
  command: string,
  cwd: string,
): Promise<void> {
  const counter = path.join(cwd, "exercises", target.id, `.${name}.hints`);
  const shown = kindOf(counter) ? Math.abs(parseInt(readFileSync(counter, "utf8"))) || 0 : 0;
  const index = shown % (hints.length + 1);
  const hint = hints[index];
  if (hint) {
    const label = hints.length > 1 ? `Hint ${index + 1} of ${hints.length}` : "Hint";
    const next = index + 1 < hints.length ? "the next hint" : "the solution";
    console.log(`${await formatAdvice(label, hint, target, cwd)}\n\nFor ${next}: ${command}`);
  } else {
    console.log(`${paint("bold", "Solution:")}\n\n${printable(solution.code)}`);
  }
  mkdirSync(path.dirname(counter), { recursive: true });
  writeFileSync(counter, `${shown + 1}\n`);
}

export async function formatAdvice(
  label: string,
  { text, links }: Advice,
  from: Target,
  cwd: string,
): Promise<string> {
  const lessons = await Promise.all([...new Set(links)].map((link) => lessonAt(link, from, cwd)));
  const lines = [wrap(text), ...lessons.map((lesson) => `Lesson: ${lesson}`)];
  return `${paint("bold", `${label}:`)}\n${printable(lines.join("\n")).replace(/^(?=.)/gm, "  ")}`;
}

/** Indented lines are code, and stay whole. */
function wrap(text: string): string {
  return text.replace(/^\S.*/gm, (line) => line.replace(/(.{1,76})(?: |$)/g, "$1\n").trimEnd());
}

/** A terminal has no pages, so a link to an example becomes its line and the command to run it. */
async function lessonAt(link: string, from: Target, cwd: string): Promise<string> {
  const url = URL.parse(link, `book:/${from.id}/`);
  if (url?.protocol !== "book:") return link;
  const page = url.pathname.replace(/^\/|\/$/g, "");
  const target = page === from.id ? from : await findTarget(page, cwd).catch(() => undefined);
  const name = url.hash.slice(1);
  const example = target?.chapter.examples.find(({ options }) => options.name === name);
  if (!example) return `${page}/${url.hash}`;
  const command = localCommand("run", `${page}/${name}`, isClone(cwd));
  return `${displayPath(example.source.file, cwd)}:${example.line}, or: ${command}`;
}
