/**
 * Runs inside the page, so it may use nothing from outside itself. Types each of `codes` into one
 * figure's editor, runs it, and returns what the page showed each time; `null` leaves the book's
 * code there. Given no `codes`, it runs the listing without the editor, which is far quicker.
 * `withTypes` also waits for the type checker, and returns its messages.
 */
export async function runInFigure({ address, codes, withTypes = false }) {
  const figure = document.querySelector(
    `[data-example="${address}"], [data-exercise="${address}"]`,
  );
  const find = (selector) => figure.querySelector(selector);

  async function until(selector, text = /^/) {
    const deadline = Date.now() + 60_000;
    while (!find(selector) || !text.test(find(selector).textContent)) {
      if (Date.now() > deadline) throw new Error(`${address} never showed ${selector}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return find(selector);
  }
  async function diagnostics() {
    await until(".wo-type-status", /compiler error/);
    const messages = figure.querySelectorAll(".wo-playground .wo-diagnostics samp");
    return [...messages].map(({ textContent }) => textContent);
  }
  async function resultIn(container) {
    const report = await until(`${container} .wo-run[data-state=ended]`);
    const text = (selector) => report.querySelector(selector)?.textContent ?? null;
    return {
      output: text(".wo-output samp") ?? "",
      label: text(":is(.wo-thrown, .wo-ended) .wo-label"),
      ending: text(":is(.wo-thrown, .wo-ended) pre"),
      verdict: text(".wo-verdict"),
      failure: text(".wo-case"),
      isSolved: Boolean(figure.closest(".wo-exercise")?.querySelector(".wo-is-solved")),
      diagnostics: withTypes ? await diagnostics() : undefined,
    };
  }
  function press(label) {
    const buttons = [...figure.querySelectorAll(".wo-toolbar button")];
    buttons.find((button) => label.test(button.textContent)).click();
  }
  function paste(editor, code) {
    const modifier = navigator.platform.startsWith("Mac") ? "metaKey" : "ctrlKey";
    editor.dispatchEvent(new KeyboardEvent("keydown", { key: "a", [modifier]: true }));
    // Firefox empties the clipboard of a ClipboardEvent that a script has made.
    const clipboardData = { getData: () => code };
    editor.dispatchEvent(Object.assign(new Event("paste"), { clipboardData }));
  }

  if (find(".wo-needs-node")) return null;
  figure.closest("details")?.setAttribute("open", "");
  if (!codes) {
    find(".wo-run-now").click();
    return [await resultIn(".wo-ran")];
  }

  find(".wo-edit").click();
  const editor = await until("[role=textbox]");
  const results = [];
  for (const code of codes) {
    if (code !== null) paste(editor, code);
    press(/^(Run|Check)$/);
    results.push(await resultIn(".wo-playground"));
  }
  press(/^Reset$/);
  find(".wo-edit").click();
  // A figure ignores presses until it has dealt with this one.
  await until(".wo-edit:not([aria-busy])");
  return results;
}

/**
 * Runs inside the page. Detaches all of the chapter but the block with this figure. Opening a dialog
 * or an editor restyles the whole page, which on a long chapter costs far more than the run does.
 */
export function showOnly(address) {
  const content = document.querySelector(".sl-markdown-content");
  globalThis.chapterBlocks ??= [...content.children];
  const figure = `[data-example="${address}"], [data-exercise="${address}"]`;
  content.replaceChildren(
    globalThis.chapterBlocks.find((block) => block.matches(figure) || block.querySelector(figure)),
  );
}
