import assert from "node:assert/strict";

/**
 * Runs inside the page, so it may use nothing from outside itself. Presses a figure's "Step
 * through", and returns what the last step shows, or else the reason why there are no steps.
 */
export async function stepInFigure(selector) {
  const figure = document.querySelector(selector);
  const button = figure.querySelector(".wo-step");
  button.click();
  while (button.ariaBusy) await new Promise((resolve) => setTimeout(resolve, 5));
  const dialog = document.querySelector(".wo-stepper[open]");
  if (!dialog) return { refusal: figure.querySelector(".wo-notice").textContent };

  const slider = dialog.querySelector("[type=range]");
  slider.value = slider.max;
  slider.dispatchEvent(new Event("input"));
  const text = (part) => dialog.querySelector(part)?.textContent ?? "";
  const seen = {
    title: text("h2"),
    output: text(".wo-printed samp"),
    ending: text(".wo-ending"),
    picture: text(".wo-view"),
  };
  dialog.close();
  // Closing goes back in history, which would undo the next visit if that began first.
  while (history.state?.stepper) await new Promise((resolve) => setTimeout(resolve, 5));
  return seen;
}

/** A recorded run prints what the plain run did, as far as the recording goes. */
export function assertSameRun(stepped, plain, comparable) {
  assert.equal(stepped.refusal, undefined);
  const [recorded, printed] = [stepped.output, plain.output].map(comparable);
  const isCut = stepped.ending.includes("the run went on");
  assert.equal(recorded, isCut ? printed.slice(0, recorded.length) : printed);
  if (!isCut) assert.equal(stepped.ending !== "", plain.ending !== null);
}

const tests = [
  {
    title: "a listing's closures are drawn with what they keep",
    async run(browser) {
      const { picture } = await browser.call(stepInFigure, "#make-adder");
      assert.match(picture, /amount\s*4[^]*amount\s*10/);
    },
  },
  {
    title: "a solution is stepped through as its first check calls it",
    async run(browser) {
      const solution = "#exercise-counter figure:has(.wo-load)";
      const { title, picture } = await browser.call(stepInFigure, solution);
      assert.match(title, /passing “.+”/);
      assert.notEqual(picture, "");
    },
  },
];

export const stepping = { name: "stepping", page: "./closures/", tests };
