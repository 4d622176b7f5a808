import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { findBrowser } from "../../scripts/find-browser.js";
import { fence, filesIn, project, repository, servedAt, start } from "../support/project.ts";
import { site } from "../support/site.ts";
import { median, seconds, succeeded } from "./measure.ts";

const chapterFile = "content/closures.mdx";
const addProse = (text, mark) => `${text}\nedit-${mark}-seen\n`;
const edits = [
  ["prose", chapterFile, addProse],
  // Only the output spells the mark out, so seeing it proves that the example ran.
  [
    "code",
    chapterFile,
    (text, mark) => `${text}\n${fence("name=timed", `console.log("edit-" + "${mark}-seen");`)}`,
  ],
  ["exercise", "content/closures/counter.exercise.mdx", addProse],
];

/** With `beside`, a commit, it also times that commit, and this code on that commit's chapters. */
export async function benchmarkBook(cleanUp, { beside }) {
  const ours = (folder) => site(filesIn(path.join(folder, "content")), cleanUp).root;
  const subjects = { now: ours(repository) };
  if (beside) {
    subjects[beside] = await checkOut(beside, cleanUp);
    subjects[`now, on ${beside}'s chapters`] = ours(subjects[beside]);
  }
  const table = {};
  for (const [name, root] of Object.entries(subjects)) {
    const taken = { ...(await timeBuilds(root)), ...(await timeSaves(root)) };
    table[name] = Object.fromEntries(
      Object.entries(taken).map(([what, time]) => [what, Number(time.toFixed(2))]),
    );
  }
  console.log("Seconds:");
  console.table(table);
}

async function checkOut(commit, cleanUp) {
  const { root } = project({}, cleanUp);
  const archive = execFileSync("git", ["archive", commit], {
    cwd: repository,
    maxBuffer: Infinity,
  });
  execFileSync("tar", ["-x"], { cwd: root, input: archive });
  await succeeded(start("npm", ["ci"], { cwd: root }));
  return root;
}

const astro = (root, ...args) =>
  start(process.execPath, ["scripts/astro.js", ...args], { cwd: root });

async function timeBuilds(root) {
  const build = () => seconds(() => succeeded(astro(root, "build")));
  return {
    "cold build": await build(),
    "warm build": median([await build(), await build(), await build()]),
  };
}

/** From writing a file until the reloaded page shows the change. */
async function timeSaves(root) {
  const server = astro(root, "dev", "--port", "0", "--host", "127.0.0.1");
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const taken = {};
  try {
    const address = () => servedAt(server);
    while (!address() && server.child.exitCode === null) await pause(100);
    const page = await browser.newPage();
    await page.goto(`${address()}/closures/`, { waitUntil: "networkidle" });
    for (const [kind, file, edit] of edits) {
      // An older commit has its exercises in the chapter.
      if (!fs.existsSync(path.join(root, file))) continue;
      const original = fs.readFileSync(path.join(root, file), "utf8");
      const samples = [];
      for (let round = 0; round < 5; round++) {
        // The server checks the whole book shortly after a save. Let that finish.
        await pause(5000);
        const mark = `${kind}${round}`;
        fs.writeFileSync(path.join(root, file), edit(original, mark));
        const isShown = (text) => document.body?.textContent.includes(text);
        samples.push(
          await seconds(() => page.waitForFunction(isShown, `edit-${mark}-seen`, { polling: 25 })),
        );
      }
      taken[`saving ${kind}`] = median(samples);
    }
  } finally {
    await browser.close();
    server.child.kill();
    await server.done;
  }
  return taken;
}
