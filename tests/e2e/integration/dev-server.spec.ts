import { expect, test } from "@playwright/test";
import { chapter, fence, servedAt } from "../../support/project.ts";
import { site } from "../../support/site.ts";
import { playgroundAt } from "../support/playground.ts";

const choices = ["one", "two"].map(
  (text) => `<Choice>\n\n${fence("", text, "text")}No.\n\n</Choice>`,
);
const text = ({ title = "Topic", heading = "Part", prose = "First words.", word = "one" }) =>
  chapter(
    title,
    fence("name=first", "console.log(1);"),
    `## ${heading}\n\n${prose}\n\n`,
    fence("name=say predict", `const word = "${word}";\nconsole.log(word);`),
    choices.join("\n\n"),
  );

test("the dev server reloads the open page when its chapter is saved", async ({ page }) => {
  await using stack = new AsyncDisposableStack();
  const book = site({ "topic.mdx": text({}) }, (remove) => stack.defer(remove));
  const server = book.node("scripts/astro.js", "dev", "--port", "0", "--host", "127.0.0.1");
  stack.defer(() => (server.child.kill(), server.done));
  const address = () => servedAt(server);
  await expect.poll(address, { timeout: 120_000 }).toBeTruthy();

  async function save(changes) {
    // A page that is still loading has not connected to the server, and would miss the news.
    await page.waitForLoadState("networkidle");
    book.write("content/topic.mdx", text(changes));
  }
  const first = playgroundAt(page, "topic/first");
  const say = playgroundAt(page, "topic/say");
  // The server reloads the page by itself while it is still finding the editor's packages.
  await expect(async () => {
    await page.goto(`${address()}/topic/`, { waitUntil: "networkidle" });
    await first.open();
    await expect(first.typeStatus).toHaveText("No compiler errors");
  }).toPass();

  await test.step("prose", async () => {
    await save({ prose: 'Other "words".\n\nAnd [more][link].\n\n[link]: #say' });
    await expect(page.getByText("Other “words”.")).toBeVisible();
    await expect(page.getByRole("link", { name: "more" })).toHaveAttribute("href", "#say");
    await expect(page.getByText("First words.")).toHaveCount(0);
  });

  await test.step("an example, whose new figure works", async () => {
    await save({ word: "two" });
    await expect(say.figure.locator(".expressive-code").first()).toContainText('"two"');
    await page.waitForLoadState("networkidle");
    await say.figure.locator(".wo-more").press("Tab");
    await expect(page.locator(".wo-tip code")).toHaveText('word: "two"');
    await say.figure.getByRole("radio", { name: "two" }).check();
    await say.figure.locator(".wo-guess").getByRole("button", { name: "Check" }).click();
    await expect(say.figure).toHaveClass(/wo-guessed-right/);
    await say.open();
    expect((await say.run()).output).toBe("two\n");
  });

  await test.step("a problem, and its cure", async () => {
    await save({ prose: "<Unclosed>" });
    await expect(page.getByRole("alert")).toContainText("This is not valid MDX");
    await save({});
    await expect(page.getByText("First words.")).toBeVisible();
  });

  await test.step("what is shown outside the chapter's text", async () => {
    await save({ heading: "Renamed" });
    await expect(page.locator("starlight-toc")).toContainText("Renamed");
    await save({ heading: "Renamed", title: "Retitled" });
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Retitled");
  });
});
