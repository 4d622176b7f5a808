import { expect, test } from "@playwright/test";
import { addressOf, chapters, unfold } from "../support/book.ts";

/** Runs in the page, and measures a still picture or every step as the browser drew them. */
function layoutProblems(diagram) {
  const problems = new Set();
  const slider = diagram.querySelector("[type=range]");
  const sampled = {};
  const pointsOn = (path) =>
    (sampled[path.getAttribute("d")] ??= Array.from(
      { length: path.getTotalLength() / 5 },
      (_, index) => path.getPointAtLength(5 * index),
    ));
  function inspect(picture) {
    const svg = [...picture.querySelectorAll("svg")].find((each) => each.checkVisibility());
    // The stepper shrinks a picture to show it whole, and can be zoomed.
    if (!slider && 12 * svg.getScreenCTM().a < 11) problems.add("text is under 11 px");
    if (picture.querySelectorAll("li").length !== svg.querySelectorAll(".wo-box").length) {
      problems.add("a box has no words");
    }
    const toScreen = svg.getScreenCTM();
    const points = [...svg.querySelectorAll(".wo-shaft")]
      .flatMap(pointsOn)
      .map((point) => point.matrixTransform(toScreen));
    for (const box of svg.querySelectorAll(".wo-box")) {
      const frame = box.firstElementChild.getBoundingClientRect();
      let previous;
      for (const text of box.querySelectorAll("text")) {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const isUnder = ({ x, y }) => x > left && x < right && y > top && y < bottom;
        const collides = previous && Math.abs(previous.top - top) < 4 && previous.right > left;
        if (points.some(isUnder)) problems.add(`an arrow crosses ${text.textContent}`);
        if (left < frame.left || right > frame.right || collides)
          problems.add(`${text.textContent} does not fit`);
        previous = { top, right };
      }
    }
  }
  function isInView(selector, pane) {
    const view = diagram.querySelector(pane).getBoundingClientRect();
    const all = [...diagram.querySelectorAll(selector)].map((each) => each.getBoundingClientRect());
    const isInside = ({ top, bottom }) => top >= view.top - 1 && bottom <= view.bottom + 1;
    return all.length === 0 || all.some(isInside);
  }
  if (!slider) inspect(diagram.querySelector(".wo-picture"));
  for (let step = 1; step <= slider?.max; step++) {
    slider.value = step;
    slider.dispatchEvent(new Event("input"));
    inspect(diagram.querySelector(".wo-picture"));
    if (!isInView(".wo-current", ".wo-source")) problems.add("the line is out of view");
    if (!isInView(".wo-view :is(.wo-changed, .wo-marked, .wo-miss)", ".wo-view"))
      problems.add("all that is marked is out of view");
  }
  if (document.documentElement.scrollWidth > innerWidth) problems.add("the page scrolls sideways");
  return [...problems];
}

for (const { slug, examples } of chapters) {
  const traced = examples.filter(({ options }) => options.trace && !options.timeline);
  if (traced.length === 0) continue;
  test(`keeps every step of every diagram in ${slug} legible and in view`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(addressOf(slug));
    await unfold(page, ".wo-prediction");
    const diagrams = await page.locator(".wo-diagram:has(.wo-picture)").all();
    expect(diagrams.length).toBeGreaterThanOrEqual(traced.length);
    for (const width of [360, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      for (const diagram of diagrams) {
        const name = `${await diagram.evaluate((each) => each.closest("figure").id)}, ${width} px`;
        expect.soft(await diagram.evaluate(layoutProblems), name).toEqual([]);
        await diagram.locator("[data-recording]").dispatchEvent("click");
        const stepper = page.locator("dialog.wo-stepper[open]");
        expect.soft(await stepper.evaluate(layoutProblems), `${name}, stepping`).toEqual([]);
        await page.keyboard.press("Escape");
      }
    }
  });
}
