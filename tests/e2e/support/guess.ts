/** Answers the first chapter's opening puzzle. */
export async function guess(page, drink) {
  const form = page.locator("#which-drink .wo-guess");
  await form.getByRole("radio", { name: drink }).check();
  await form.getByRole("button", { name: "Check" }).click();
}
