// Nothing of the executor's takes part here: only the page, the extracted file and Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { callCommand } from "../../support/command.ts";
import { addressOf, examplesOf, pages, shownOn, withoutNumbers } from "../support/book.ts";

const env = { TZ: "UTC", LC_ALL: "en_US.UTF-8" };
const mergeStreams =
  "--import=data:text/javascript,process.stderr.write=process.stdout.write.bind(process.stdout)";

test.use({ javaScriptEnabled: false });

for (const id of pages) {
  test(`${id} shows what plain node prints for each extracted file`, async ({ page }) => {
    await page.goto(addressOf(id));
    const shown = await shownOn(page);
    expect(shown.map(({ name }) => name)).toEqual(examplesOf(id).map(({ name }) => name));
    for (const [index, { name, output, thrown }] of shown.entries()) {
      const file = [".ts", ".js"].map((type) => `examples/${id}/${name}${type}`).find(existsSync);
      const comparable = examplesOf(id)[index].varies ? withoutNumbers : String;
      const header = /needs a compile step.*: npm run example (.*)/.exec(
        readFileSync(file, "utf8"),
      );
      if (header) {
        const { status, stdout } = await callCommand(process.cwd(), ["run", header[1]]);
        expect([status, comparable(stdout)], file).toEqual([
          0,
          expect.stringContaining(comparable(output)),
        ]);
        continue;
      }
      const run = spawnSync(process.execPath, [mergeStreams, file], { env, encoding: "utf8" });
      expect([comparable(run.stdout), run.status], file).toEqual([
        comparable(output),
        thrown ? 1 : 0,
      ]);
      if (thrown) expect(run.stderr, file).toContain(thrown);
    }
  });
}
