import { chapterId } from "../chapter/find.ts";
import { contentFolders, packagedContent, readBook } from "./book.ts";
import type { Invocation } from "./invocation.ts";
import { reportProblems } from "../report/problems.ts";
import { paint, printable } from "../report/terminal.ts";

export async function list({ cwd }: Invocation): Promise<boolean> {
  const [content = packagedContent] = contentFolders(cwd);
  const chapters = await readBook(content);
  const sections = chapters.flatMap(({ source, title, examples, exercises }) => {
    const id = chapterId(content, source.file);
    const rows = [
      ...examples.flatMap(({ options: { name, skip, noRun } }) => {
        const note = noRun ? ` ${paint("dim", "(not run)")}` : "";
        return name && !skip ? `  ${id}/${name}${note}` : [];
      }),
      ...exercises.map(
        ({ name, level }) => `  ${id}/${name} ${paint("dim", `(exercise, ${level})`)}`,
      ),
    ];
    return rows.length > 0 ? [paint("bold", printable(title)), ...rows].join("\n") : [];
  });
  console.log(sections.join("\n\n"));

  const problems = chapters.flatMap((chapter) => chapter.problems);
  reportProblems(problems, cwd);
  return problems.length === 0;
}
