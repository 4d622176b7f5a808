import assert from "node:assert/strict";
import { sites, startServer } from "../e2e/support/serve.ts";
import { runInFigure } from "./page.ts";
import { stepInFigure } from "./stepping.ts";

/** Runs inside the page. Gives the status that follows a press, or null with no service workers. */
async function keep() {
  if (!navigator.serviceWorker) return null;
  const [button, status] = document.querySelectorAll("#offline :is(button, [role=status])");
  const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
  while (!button.onclick) await pause();
  button.click();
  while (!status.textContent) await pause();
  return status.textContent;
}

async function run(browser, engine) {
  // A port of its own is an origin of its own, which no other test shares.
  const { address, stop } = await startServer(sites.root, 0);
  await browser.visit(address);
  assert.equal(await browser.call(keep), "Ready offline.", engine);
  stop();

  await browser.visit(`${address}closures/`);
  const edit = { address: "closures/make-adder", codes: ["console.log(6 * 7);"] };
  assert.equal((await browser.call(runInFigure, edit))[0].output, "42\n");
  assert.match((await browser.call(stepInFigure, "#make-adder")).picture, /amount/);
}

const tests = [{ title: "the book is kept, and runs and steps with the server stopped", run }];
export const offline = { name: "offline", page: "./", tests };
