import { encodePath, home, pageAddress } from "../../browser/addresses.ts";
import { create, panel } from "../../browser/dom.ts";
import { loadFailure } from "../../browser/support.ts";
import { askToPersist, saveNotice } from "../../saved/durability.ts";
import { twinAddress, type TwinQuestion } from "../../saved/progress/outline.ts";
import { afterAnswer, isSameOutput, type Idea } from "../../saved/review.ts";
import { load, save } from "../../saved/storage.ts";

interface Question {
  element: HTMLElement;
  focus(): void;
  /** Whether the reader's answer was right, once they have given one. */
  answered: Promise<boolean>;
}

/** An idea's twin as a figure, under which the reader types what it outputs. */
export async function twinQuestion(idea: Idea, caption: string): Promise<Question> {
  const file = `${home}playground/twins/${encodePath(idea.chapter.id)}.json`;
  const twin: TwinQuestion = (await (await fetch(file, { cache: "no-cache" })).json())[idea.name];
  const { promise: answered, resolve } = Promise.withResolvers<boolean>();

  const input = create("input", {
    required: true,
    pattern: ".*\\S.*",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  input.setAttribute("autocorrect", "off");
  const giveUp = create("button", { type: "button", onclick: () => grade(false) }, "I don’t know");
  const buttons = create("p", { className: "wo-buttons" }, create("button", {}, "Check"), giveUp);
  const hint = create("small", {}, "Type it on one line. Spacing and quotes do not matter.");
  const form = create(
    "form",
    { className: "wo-typed" },
    create("label", {}, create("span", {}, "What does it output?"), hint, input),
    buttons,
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    if (!input.readOnly) grade(isSameOutput(input.value, twin.output));
  };
  const result = create("div", { tabIndex: -1 });
  const element = create(
    "figure",
    { className: "wo-figure wo-twin not-content" },
    create("figcaption", { className: "wo-bar" }, caption),
    create("pre", {}, create("code", { innerHTML: twin.listing })),
    form,
    result,
  );

  function grade(isRight: boolean): void {
    input.readOnly = true;
    form.hidden = input.value.trim() === "";
    hint.remove();
    buttons.remove();
    const judgement = isRight ? "Right." : form.hidden ? "Here is how it goes." : "Not quite.";
    result.append(
      panel("output", "which outputs", create("pre", {}, create("samp", {}, twin.output))),
      create(
        "div",
        { className: isRight ? "wo-answer wo-right" : "wo-answer" },
        create(
          "p",
          {},
          create("strong", { className: "wo-judgement" }, judgement),
          ` ${idea.text}.`,
        ),
        create("div", { innerHTML: twin.explanation }),
        furtherHelp(idea),
      ),
      record(idea, isRight),
    );
    // The pressed button has gone, and a screen reader should go on from the verdict.
    result.focus({ preventScroll: true });
    result.scrollIntoView({ block: "nearest" });
    resolve(isRight);
  }

  function focus(): void {
    // On a phone the keyboard would cover the code, which has to be read first.
    if (matchMedia("(pointer: fine)").matches) input.focus({ preventScroll: true });
    element.scrollIntoView({ block: "nearest" });
  }
  return { element, focus, answered };
}

/** Saves the answer, and gives a notice that says so if it could not. */
function record({ chapter, name }: Idea, isRight: boolean): HTMLElement {
  const address = `${chapter.id}/${name}`;
  const notices = create("div", { role: "status" });
  function store(): void {
    const result = save(address, { review: afterAnswer(load(address), isRight, Date.now()) });
    notices.replaceChildren(...saveNotice(address, result, store));
  }
  store();
  void askToPersist();
  return notices;
}

function furtherHelp({ chapter, name }: Idea): HTMLElement {
  const href = `${pageAddress(chapter.id)}#${encodeURIComponent(name)}`;
  const lesson = create("a", { href }, "Read the lesson");
  const step = create(
    "button",
    { onclick: stepThrough, ariaHasPopup: "dialog" },
    "Step through it",
  );

  async function stepThrough(): Promise<void> {
    if (step.ariaBusy) return;
    step.ariaBusy = "true";
    try {
      const { stepListing } = await import("../figure/step-listing.ts");
      await stepListing({ address: twinAddress(`${chapter.id}/${name}`), isExercise: false }, step);
    } catch {
      step.textContent = loadFailure("The stepper");
    }
    step.ariaBusy = null;
  }
  return create("p", { className: "wo-buttons" }, step, lesson);
}
