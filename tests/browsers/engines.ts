import { once } from "node:events";
import { createServer } from "node:http";
import { chromium, firefox } from "./drivers/puppeteer.ts";
import { webkit } from "./drivers/webkit.ts";

const drivers = { chromium, firefox, webkit };
export const engines = Object.keys(drivers);

/** Browsers call their vendors in the background. Those calls end here. */
async function refusingProxy() {
  const server = createServer((_, response) => response.writeHead(403).end());
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return new URL(`http://127.0.0.1:${server.address().port}`);
}

/** A browser with one tab, which shows pages of the site at `site`. */
export async function launch(engine, site) {
  const env = { ...process.env, TZ: "UTC" };
  const driver = await drivers[engine]({ proxy: await refusingProxy(), env });
  return {
    visit: (address) => driver.visit(new URL(address, site).href),
    close: driver.close,
    /** Calls a function in the page. It travels as text, and its argument and result as JSON. */
    async call(action, argument) {
      const called = `Promise.resolve((${action})(${JSON.stringify(argument)}))`;
      return JSON.parse(
        await driver.evaluate(`${called}.then((got) => JSON.stringify(got ?? null))`),
      );
    },
  };
}
