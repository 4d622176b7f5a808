import { expect, onTestFinished, test } from "vitest";
import { chapter, fence } from "./project.ts";
import { site } from "./site.ts";

const page = (word) => chapter("Page", fence("name=says trace", `console.log("${word}");`));
const patience = { timeout: 60_000, interval: 200 };

test("serves the recording of each edit from the dev server, under a base path", async () => {
  const book = site({ "page.md": page("one") });
  const options = ["--port", "0", "--host", "127.0.0.1", "--base", "/a/b"];
  const server = book.node("scripts/astro.js", "dev", ...options);
  onTestFinished(async () => {
    server.child.kill();
    await server.done;
  });
  const origin = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.printed.stdout)?.[0];
  await expect.poll(origin, patience).toBeTruthy();

  async function recordedOutput() {
    const html = await (await fetch(`${origin()}/a/b/page/`)).text();
    const [, address] = /data-recording="(\/a\/b\/.*?)"/.exec(html);
    return (await (await fetch(origin() + address)).json()).output;
  }
  await expect.poll(recordedOutput, patience).toBe("one\n");
  book.write("content/page.md", page("two"));
  await expect.poll(recordedOutput, patience).toBe("two\n");
});
