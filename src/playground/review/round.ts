import { pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";
import type { Idea } from "../../saved/review.ts";
import { twinQuestion } from "./question.ts";

/** Asks about each idea in turn, and gives a summary of how it went. */
export async function askAll(stage: HTMLElement, ideas: Idea[]): Promise<HTMLElement> {
  const missed: Idea[] = [];
  for (const [index, idea] of ideas.entries()) {
    const caption = `Question ${index + 1} of ${ideas.length}, from “${idea.chapter.title}”`;
    const question = await twinQuestion(idea, caption);
    stage.replaceChildren(question.element);
    question.focus();
    if (!(await question.answered)) missed.push(idea);

    // Following the link in this tab would end the round.
    question.element.querySelector("a")?.setAttribute("target", "_blank");
    const label = index + 1 < ideas.length ? "Next question" : "Finish";
    const next = create("button", { className: "wo-main" }, label);
    stage.append(create("p", { className: "wo-buttons" }, next));
    next.scrollIntoView({ block: "nearest" });
    await new Promise((resolve) => (next.onclick = resolve));
  }
  return summary(ideas.length, missed);
}

function summary(asked: number, missed: Idea[]): HTMLElement {
  const lessons = missed.map(({ chapter, name, text }) => {
    const href = `${pageAddress(chapter.id)}#${encodeURIComponent(name)}`;
    return create("li", {}, create("a", { href }, text), create("small", {}, chapter.title));
  });
  const outcome = `You got ${asked - missed.length} of ${asked} right.`;
  const advice = missed.length > 0 ? " These are worth reading again:" : "";
  return create(
    "section",
    { className: "wo-ideas", tabIndex: -1 },
    create("h2", {}, "That is the end of this review"),
    create("p", {}, outcome + advice),
    missed.length > 0 ? create("ul", {}, ...lessons) : "",
  );
}
