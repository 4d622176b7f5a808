import puppeteer from "puppeteer-core";
import { findBrowser } from "../../../scripts/find-browser.js";
import { findFirefox } from "../install.ts";

async function launch(options) {
  const browser = await puppeteer.launch({ ...options, protocolTimeout: 30 * 60_000 });
  const page = await browser.newPage();
  return {
    visit: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (script) => page.evaluate(script),
    close: () => browser.close(),
  };
}

export function chromium({ proxy, env }) {
  const executablePath = findBrowser();
  return launch({
    executablePath,
    env,
    headless: executablePath.includes("headless") ? "shell" : true,
    // Chromium's own sandbox does not start as root, and Playwright turns it off too.
    args: ["--no-sandbox", `--proxy-server=${proxy.origin}`],
  });
}

export function firefox({ proxy, env }) {
  return launch({
    browser: "firefox",
    executablePath: findFirefox(),
    env,
    extraPrefsFirefox: {
      "network.proxy.type": 1,
      "network.proxy.http": proxy.hostname,
      "network.proxy.http_port": Number(proxy.port),
      "network.proxy.ssl": proxy.hostname,
      "network.proxy.ssl_port": Number(proxy.port),
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
    },
  });
}
