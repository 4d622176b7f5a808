import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  exercisesOf,
  openScratch,
  playgroundAt,
  scratch,
  stallTypeChecker,
} from "../support/playground.ts";

const key = `which-outputs:${scratch.address}`;
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

test.beforeEach(({ page }) => stallTypeChecker(page));

async function store(page, entries) {
  await page.goto(scratch.page);
  await page.evaluate((all) => Object.assign(localStorage, all) && null, entries);
}

test("an edit and a solved mark survive a reload, and Reset forgets the edit", async ({ page }) => {
  // Solving takes the type checker.
  await page.context().unrouteAll();
  const example = await openScratch(page);
  expect(await stored(page)).not.toHaveProperty([key]);
  await example.write("console.log('mine')");
  const exercise = playgroundAt(page, "closures/counter");
  await exercise.open();
  await exercise.run(exercisesOf("closures")[0].solution.code);

  await page.reload();
  await expect(exercise.solved).toBeVisible();
  await expect(example.editor).toHaveText("console.log('mine')");
  await expect(example.figure.locator(".wo-notice")).toHaveCount(0);
  await example.button("Reset").click();
  await exercise.open();
  await exercise.button("Reset").click();

  await page.reload();
  await expect(exercise.solved).toBeVisible();
  await expect(example.button("Edit")).toBeVisible();
  expect(await stored(page)).not.toHaveProperty([key]);
});

// Readers' browsers hold these very strings. Add fixtures for later formats; never change these.
test("format 1 opens, and an edit of code that has since changed is kept @quick", async ({
  page,
}) => {
  await store(page, {
    "which-outputs:closures/make-adder":
      '{"version":1,"edit":{"code":"console.log(\\"kept\\");","revision":"0a1b2c3d"}}',
    "which-outputs:closures/counter": '{"version":1,"solved":true}',
  });
  const { figure, editor, run, button } = await openScratch(page);
  await expect(playgroundAt(page, "closures/counter").solved).toBeVisible();
  await expect(editor).toHaveText('console.log("kept");');
  await expect(figure).toContainText("The book’s code has changed");
  await run("console.log('still based on the old code')");
  await expect(figure).toContainText("The book’s code has changed");
  await button("Reset").click();
  await expect(figure).not.toContainText("The book’s code has changed");
});

test("two tabs keep each other's edits", async ({ page, context }) => {
  const first = await openScratch(page);
  const otherTab = await context.newPage();
  const second = await openScratch(otherTab);
  const elsewhere = playgroundAt(otherTab, "closures/counter");
  await first.write("// first");
  await expect(second.editor).toHaveText("// first");
  await elsewhere.open();
  await elsewhere.write("// second");
  await expect(
    page.locator("#exercise-counter").getByText("started", { exact: true }),
  ).toBeVisible();
  expect(Object.values(await stored(page)).join()).toMatch(/^(?=.*\/\/ first)(?=.*\/\/ second)/);
});

test("what a later version saved is left alone", async ({ page }) => {
  const later = '{"version":2,"drafts":["?"]}';
  await store(page, { [key]: later });
  const { figure, run } = await openScratch(page);
  expect((await run("console.log(1)")).output).toBe("1\n");
  await expect(figure).toContainText("A newer edition");
  expect((await stored(page))[key]).toBe(later);
});

test("corrupt data is ignored, and set aside before it is overwritten", async ({ page }) => {
  let aside = key;
  for (const corrupt of [
    "{oops",
    "null",
    "[]",
    '{"version":1,"edit":{"code":5}}',
    '{"version":1,"edit":null}',
  ]) {
    await store(page, { [key]: corrupt });
    const { editor, write } = await openScratch(page);
    await expect(editor).toContainText("makeAdder");
    expect((await stored(page))[key]).toBe(corrupt);
    await write("// new");
    aside += ":unreadable";
    expect(await stored(page)).toMatchObject({
      [key]: expect.stringContaining("// new"),
      [aside]: corrupt,
    });
  }
});

function block() {
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("Access is denied.", "SecurityError");
    },
  });
}
function fill() {
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size);
    } catch {
      // A smaller piece may still fit.
    }
  }
}

for (const [state, spoil] of Object.entries({ blocked: block, full: fill })) {
  test(`with ${state} storage everything works, and the page says nothing is saved`, async ({
    page,
  }) => {
    await page.addInitScript(spoil);
    const { figure, editor, run, button } = await openScratch(page);
    expect((await run("console.log(1)")).output).toBe("1\n");
    await expect(figure).toContainText("storage is blocked or full");
    await button("Close").click();
    await button("Your edit").click();
    await expect(editor).toHaveText("console.log(1)");
  });
}

// The first release's own site wrote these entries. Never change them.
test("every entry that the first release wrote opens whole", async ({ page }) => {
  const entries = JSON.parse(readFileSync("tests/fixtures/saved-work-1.json", "utf8"));
  await store(page, entries);
  await page.reload();
  for (const [name, text] of Object.entries(entries)) {
    const { edit, solved } = JSON.parse(text);
    const playground = playgroundAt(page, name.replace("which-outputs:", ""));
    await playground.open();
    expect((await playground.editor.locator(".cm-line").allTextContents()).join("\n")).toBe(
      edit.code,
    );
    await expect(playground.solved).toBeVisible({ visible: solved === true });
  }
  await expect(page.locator("[data-progress=closures] .wo-tally")).toContainText(/1 of \d+ solved/);
  expect(await stored(page)).toMatchObject(entries);
});

test("a page that Back restores takes up what was saved meanwhile", async ({ page }) => {
  const { editor, write } = await openScratch(page);
  await write("// before leaving");
  await page.evaluate((name) => {
    dispatchEvent(new PageTransitionEvent("pagehide", { persisted: true }));
    localStorage[name] = localStorage[name].replace("before leaving", "imported");
    dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
  }, key);
  await expect(editor).toHaveText("// imported");
});
