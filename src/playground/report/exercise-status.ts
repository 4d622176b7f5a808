import { create } from "../../browser/dom.ts";
import type { CheckResult } from "../../exercise/host.ts";
import { comparison, firstFailure } from "../../exercise/results.ts";

/** As for the command, an answer must pass the checks and also compile. */
export type ExerciseStatus = keyof typeof sentences;

const sentences = {
  failing: "Not solved yet.",
  awaitingTypes: "Every check passes. Waiting for the compiler…",
  typeErrors: "Not solved yet: every check passes, but the compiler finds errors.",
  typesUnknown:
    "Every check passes, but the compiler gave no answer. Either it could not be loaded, or your types take too long to check.",
  solved: "Solved. Every check passes.",
  solution: "Every check passes for the solution. Now try your own.",
};
const longestValue = 600;

export function statusAfterTypeCheck(
  errors: number | undefined,
  isSolution: boolean,
): ExerciseStatus {
  if (errors === undefined) return "typesUnknown";
  if (errors > 0) return "typeErrors";
  return isSolution ? "solution" : "solved";
}

/** The verdict on an answer to the exercise whose section is `exercise`. It marks that row too. */
export function verdict(
  status: ExerciseStatus,
  checks: CheckResult[],
  exercise: Element | null,
  stepThrough: () => void,
): HTMLElement {
  exercise?.toggleAttribute("data-failing", status === "failing" || status === "typeErrors");
  const failed = firstFailure(checks);
  const className = status === "solved" ? "wo-verdict wo-passed" : "wo-verdict";
  const rule = failed ? [" It fails the check ", create("q", {}, failed.title), "."] : [];
  const parts: (Node | false | null | undefined)[] = [
    create("p", { className }, sentences[status], ...rule),
    status === "solved" && exercise && linkOnwards(exercise),
  ];
  if (failed) {
    const step = create("button", { onclick: stepThrough }, "Step through this case");
    const actions = create("p", { className: "wo-next-steps" }, step);
    if (exercise) actions.append(hintButton(exercise));
    parts.push(failingCase(failed), exercise && causeOf(failed, exercise), actions, others(checks));
  }
  return create("div", { className: "wo-check-report" }, ...parts.filter((part) => !!part));
}

function failingCase(result: CheckResult): HTMLElement {
  const { lines } = result;
  const setUp = lines.slice(0, -1).map((line) => `${line}\n`);
  const code = create("code", {}, ...setUp, create("mark", {}, lines.at(-1) ?? ""));
  const values = comparison(result).flatMap(([label, value]) => [
    create("dt", {}, label),
    create("dd", {}, value.length > longestValue ? `${value.slice(0, longestValue)}…` : value),
  ]);
  const listing = lines.length > 0 ? [create("pre", {}, code)] : [];
  return create("div", { className: "wo-case" }, ...listing, create("dl", {}, ...values));
}

/** The checks give only a name. The words are the page's own, hidden until now. */
function causeOf({ failure }: CheckResult, exercise: Element): HTMLElement | undefined {
  const causes = [...exercise.querySelectorAll<HTMLElement>("[data-cause]")];
  const words = causes.find(({ dataset }) => dataset.cause === failure?.cause);
  if (!words) return undefined;
  const cause = create("div", { className: "wo-cause" }, ...words.cloneNode(true).childNodes);
  cause.querySelector("p")?.prepend(create("strong", {}, "Likely cause: "));
  return cause;
}

function hintButton(exercise: Element): HTMLElement {
  const folds = [...exercise.querySelectorAll<HTMLDetailsElement>(".wo-hint, .wo-solution")];
  const next = (): HTMLDetailsElement | undefined =>
    folds.find(({ open }) => !open) ?? folds.at(-1);
  const button = create("button");
  function label(): void {
    const isHint = next()?.matches(".wo-hint");
    const hint = next() === folds[0] ? "Give me a hint" : "Another hint";
    button.textContent = isHint ? hint : "Show the solution";
  }
  button.onclick = () => {
    const fold = next();
    if (!fold) return;
    fold.open = true;
    fold.querySelector("summary")?.focus({ preventScroll: true });
    fold.scrollIntoView({ block: "nearest" });
  };
  for (const fold of folds) fold.ontoggle = label;
  label();
  return button;
}

function others(checks: CheckResult[]): HTMLElement | false {
  const passed = checks.filter(({ state }) => state === "passed").length;
  const rows = checks.map((check) => {
    if (check.state === "passed") return create("li", {}, `✓ ${check.title}`);
    const title = create("summary", {}, `✗ ${check.title}`);
    return create("li", {}, create("details", {}, title, failingCase(check)));
  });
  const summary = create("summary", {}, `Checks passed: ${passed} of ${checks.length}`);
  const list = create("ul", {}, ...rows);
  return checks.length > 1 && create("details", { className: "wo-all-checks" }, summary, list);
}

/** To the next unsolved exercise on the page or, after the last, to the next page. */
function linkOnwards(exercise: Element): HTMLElement | undefined {
  const all = [...document.querySelectorAll(".wo-exercise")];
  const later = all.slice(all.indexOf(exercise) + 1);
  const next = later.find((each) => !each.querySelector(".wo-is-solved"));
  const link = next
    ? create(
        "a",
        { href: `#${next.id}` },
        `Next exercise: ${next.querySelector("h3")?.textContent}`,
      )
    : nextPageLink();
  return link && create("p", { className: "wo-next-steps" }, link);
}

function nextPageLink(): HTMLElement | undefined {
  const href = document.querySelector<HTMLAnchorElement>("a[rel=next]")?.href;
  return href ? create("a", { href }, "On to the next chapter") : undefined;
}
