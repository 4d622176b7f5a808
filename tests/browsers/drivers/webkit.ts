import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Not `fetch`, which gives up on an answer that takes five minutes. */
async function send(method, url, body = {}) {
  const [response] = await once(request(url, { method }).end(JSON.stringify(body)), "response");
  const { value } = await json(response);
  if (response.statusCode !== 200) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function until(isReady, what) {
  for (let tries = 0; tries < 1200; tries++) {
    if (await isReady().catch(() => false)) return;
    await sleep(100);
  }
  throw new Error(`WebKit: gave up waiting for ${what}.`);
}

/** WebKitGTK has no headless mode, so it gets a display of its own. It speaks plain WebDriver. */
export async function webkit({ proxy, env }) {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["--auto-servernum", "WebKitWebDriver", `--port=${port}`], {
    env: { ...env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    stdio: "ignore",
    // A group of its own, so that one signal ends the display, the driver and the browser.
    detached: true,
  });
  function stop() {
    process.off("exit", stop);
    if (driver.exitCode === null) process.kill(-driver.pid);
  }
  process.on("exit", stop);

  const root = `http://127.0.0.1:${port}`;
  await until(() => fetch(`${root}/status`).then(({ ok }) => ok), "WebKitWebDriver to start");
  const alwaysMatch = {
    timeouts: { script: 30 * 60_000 },
    proxy: {
      proxyType: "manual",
      httpProxy: proxy.host,
      sslProxy: proxy.host,
      noProxy: ["127.0.0.1"],
    },
  };
  const { sessionId } = await send("POST", `${root}/session`, { capabilities: { alwaysMatch } });
  const session = `${root}/session/${sessionId}`;
  const evaluate = (script) =>
    send("POST", `${session}/execute/sync`, { script: `return ${script}`, args: [] });

  return {
    evaluate,
    // The driver returns from a navigation early, perhaps while the last page still shows.
    async visit(url) {
      await evaluate("globalThis.isLastPage = true");
      await send("POST", `${session}/url`, { url });
      await until(
        () => evaluate("!globalThis.isLastPage && document.readyState === 'complete'"),
        url,
      );
    },
    close: () => send("DELETE", session).finally(stop),
  };
}
