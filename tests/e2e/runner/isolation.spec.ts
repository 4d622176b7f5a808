import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";
import { openScratch, stallTypeChecker } from "../support/playground.ts";

test.beforeEach(({ page }) => stallTypeChecker(page));

const sandboxWorkers = (page) => page.workers().filter((each) => each.url().startsWith("blob:"));

test("code cannot reach the page or its storage @quick", async ({ page }) => {
  const { run } = await openScratch(page);
  const { output } =
    await run(`console.log(origin, typeof document, typeof parent, typeof localStorage);
    console.log(typeof postMessage, typeof Worker);
    try { indexedDB.open("a"); } catch (error) { console.log(error.name); }`);
  expect(output).toBe("null undefined undefined undefined\nundefined undefined\nSecurityError\n");
});

test("code cannot reach the network @quick", async ({ page }) => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, {
      "access-control-allow-origin": "*",
      "content-type": "text/javascript",
    });
    response.end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const settles = (made) =>
    `new Promise((onopen, onerror) => Object.assign(${made}, { onopen, onerror }))`;
  const ways = {
    fetch: `fetch("${url}/fetch", { mode: "no-cors" })`,
    import: `import("${url}" + "/import")`,
    importScripts: `importScripts("${url}/importScripts")`,
    request: `(request.open("GET", "${url}/request", false), request.send())`,
    font: `new FontFace("f", "url(${url}/font)").load()`,
    socket: settles(`new WebSocket("${url.replace("http", "ws")}/socket")`),
    events: settles(`new EventSource("${url}/events")`),
    worker: `new Worker(URL.createObjectURL(new Blob(["fetch('${url}/worker')"])))`,
  };
  try {
    const { run } = await openScratch(page);
    for (const [way, attempt] of Object.entries(ways)) {
      const { output } = await run(`const request = new XMLHttpRequest();
        const alive = setInterval(() => {}, 1000);
        try { await ${attempt}; } catch { console.log("refused"); }
        clearInterval(alive);`);
      expect.soft(output, way).toBe("refused\n");
    }
    expect(requests).toEqual([]);

    // The control: the same code does get through from an ordinary worker, so none is misspelt.
    for (const [way, attempt] of Object.entries(ways)) {
      const code = `const request = new XMLHttpRequest(); (async () => ${attempt})().catch(() => {});`;
      await page.evaluate(
        (text) =>
          void new Worker(URL.createObjectURL(new Blob([text], { type: "text/javascript" }))),
        code,
      );
      await expect.poll(() => requests).toContain(`/${way}`);
    }
  } finally {
    server.close();
  }
});

test("each run has a fresh realm", async ({ page }) => {
  const { run } = await openScratch(page);
  await run("globalThis.left = 1; Array.prototype.extra = 2;");
  expect((await run("console.log(globalThis.left, [].extra)")).output).toBe(
    "undefined undefined\n",
  );
});

test("Stop ends an endless loop, keeping its output and the edit @quick", async ({ page }) => {
  const { write, button, report, result, editor } = await openScratch(page);
  await write('console.log("one"); console.log("two"); while (true);');
  await button("Run").click();
  await expect(report).toContainText("two");
  expect(sandboxWorkers(page)).toHaveLength(1);
  await button("Stop").click();
  expect(await result()).toEqual({
    output: "one\ntwo\n",
    ending: expect.stringMatching(/stopped/),
  });
  await expect(editor).toContainText("while (true)");
  await expect(button("Stop")).toBeDisabled();
  await expect.poll(() => sandboxWorkers(page)).toEqual([]);
});

for (const [what, code, message] of [
  ["an endless loop", "while (true);", /timed out after 10 s, still computing/],
  ["a leftover interval", "setInterval(() => {}, 50);", /timed out after 10 s, still waiting/],
  ["endless printing", 'for (;;) console.log("again");', /printed more than 1 MB/],
  ["one vast line", 'console.log("x".repeat(1e8));', /printed more than 1 MB/],
]) {
  test(`${what} is stopped with a plain message`, async ({ page }) => {
    const { run, editor } = await openScratch(page);
    const { output, ending } = await run(code);
    expect(ending).toMatch(message);
    expect(output.length).toBeLessThan(100_000);
    await expect(editor).toHaveText(code);
    await expect.poll(() => sandboxWorkers(page)).toEqual([]);
    expect(await run("console.log(1)")).toEqual({ output: "1\n", ending: null });
  });
}

test("a long output keeps its start and its end", async ({ page }) => {
  const { run } = await openScratch(page);
  const { output } = await run("for (let i = 1; i <= 50_000; i++) console.log(i);");
  expect(output).toMatch(/^1\n2\n[^]*\n… [\d,]+ characters not shown …\n[^]*\n50000\n$/);
});

test("a run that is still going does not leak into the next", async ({ page }) => {
  const { write, button, report, run } = await openScratch(page);
  await write('setInterval(() => console.log("old"), 1);');
  await button("Run").click();
  await expect(report).toContainText("old");
  const next = await run('setTimeout(() => console.log("new"), 200);');
  expect(next).toEqual({ output: "new\n", ending: null });
});
