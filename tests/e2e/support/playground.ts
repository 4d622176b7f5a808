import { expect } from "@playwright/test";
import { chapterOf } from "./book.ts";

/** The example that tests use as a scratch pad. It prints, and is no prediction. */
export const scratch = { page: "./closures/", address: "closures/make-adder" };

export const exercisesOf = (id) => chapterOf(id).exercises;

export const playgroundAt = (page, address) =>
  playgroundIn(page.locator(`[data-example="${address}"], [data-exercise="${address}"]`));

/** A figure's playground, worked as a reader works it. */
export function playgroundIn(figure) {
  const page = figure.page();
  const button = (name) =>
    figure.locator(".wo-bar, .wo-playground").getByRole("button", { name, exact: true });
  const editor = figure.locator(".cm-editor").getByRole("textbox");
  const report = figure.locator(".wo-run");

  const solved = page.locator(".wo-exercise", { has: figure }).getByText("✓ solved");

  async function open() {
    await figure.evaluate((element) => element.closest("details")?.setAttribute("open", ""));
    const edit = figure.locator(".wo-edit");
    if ((await edit.textContent()) === "Edit") {
      await edit.click();
    } else {
      // A saved edit may be opening by itself, and a press once it has would close it.
      await edit.evaluate((element) => element.textContent === "Close" || element.click());
      await editor.focus();
    }
    await expect(editor).toBeFocused();
  }
  async function write(code) {
    await editor.press("ControlOrMeta+a");
    await page.keyboard.insertText(code);
  }
  async function result() {
    await expect(report).toHaveAttribute("data-state", "ended");
    return report.evaluate((element) => ({
      output: element.querySelector(".wo-output samp")?.textContent ?? "",
      ending: element.querySelector(":is(.wo-thrown, .wo-ended) pre")?.textContent ?? null,
    }));
  }
  async function run(code) {
    if (code !== undefined) await write(code);
    await button(/^(Run|Check)$/).click();
    return result();
  }
  const typeStatus = figure.locator(".wo-type-status");
  return { figure, button, editor, report, solved, typeStatus, open, write, result, run };
}

export async function openScratch(page) {
  await page.goto(scratch.page);
  const playground = playgroundAt(page, scratch.address);
  await playground.open();
  return playground;
}

/** Spares the processor in tests that are not about types, and shows that Run does not need them. */
export async function stallTypeChecker(page) {
  await page.context().route("**/language-worker*", () => {});
}
