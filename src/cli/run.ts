import { checkChapters } from "../execute/check.ts";
import type { ExampleResult } from "../execute/model.ts";
import { describeDiagnostic } from "../execute/judge/verdict.ts";
import { findTarget, unknownName } from "./book.ts";
import { UsageError, type Invocation } from "./invocation.ts";
import { reportProblems } from "../report/problems.ts";
import { paint, printable, showProgress } from "../report/terminal.ts";

export async function run({ operands: [address = ""], cwd }: Invocation): Promise<boolean> {
  const target = await findTarget(address, cwd);
  const { id, chapter, name } = target;
  const names = chapter.examples.flatMap(({ options }) => options.name ?? []);
  if (name && !names.includes(name) && chapter.problems.length === 0) {
    if (!chapter.exercises.some((exercise) => exercise.name === name)) {
      throw unknownName("example", target, names);
    }
    throw new UsageError(
      `That is an exercise. Start it with: which-outputs exercise ${id}/${name}`,
    );
  }

  const results = await checkChapters(
    [chapter],
    { cwd, cache: false, onProgress: showProgress() },
    ({ options }) => !name || options.name === name,
  );
  const shown = results.flatMap(({ examples }) => examples.map((each) => show(id, each)));
  console.log(shown.join("\n\n"));
  const problems = results.flatMap((result) => result.problems);
  reportProblems(problems, cwd);
  return problems.length === 0;
}

function show(id: string, { example, outcome }: ExampleResult): string {
  const { name = "", skip, noRun } = example.options;
  const { output = "", diagnostics = [], ending } = outcome ?? {};
  const section = (label: string, text: string): string[] =>
    text === "" ? [] : [`${paint("dim", label)}\n${printable(text).replace(/\n$/, "")}`];
  const results = [
    ...section("is not run:", skip ?? (noRun ? "it is only type checked" : "")),
    ...section("does not compile:", diagnostics.map(describeDiagnostic).join("\n")),
    ...section("which outputs:", output),
    ...section("and throws:", ending?.kind === "threw" ? ending.text : ""),
  ];
  return [
    paint("bold", `${id}/${name}`),
    printable(example.code).replace(/^(?=.)/gm, "    "),
    ...(outcome && results.length === 0 ? [paint("dim", "which outputs nothing")] : results),
  ].join("\n\n");
}
