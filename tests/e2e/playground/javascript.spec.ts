import { expect, test } from "@playwright/test";
import LZString from "lz-string";
import { playgroundIn, stallTypeChecker } from "../support/playground.ts";

const fragmentFor = (code) => `#code/${LZString.compressToEncodedURIComponent(code)}`;
const sloppy = "function read() { return typeof this; }\nconsole.log(read());";

async function visit(page, rest = "") {
  await page.goto(`./playground/${rest}`);
  const playground = playgroundIn(page.locator(".wo-open-editor"));
  await expect(playground.editor).toBeVisible();
  const language = (name) => page.getByRole("radio", { name });
  return { ...playground, language, description: page.locator(".wo-filetype p") };
}

test.describe("without the type checker", () => {
  test.beforeEach(({ page }) => stallTypeChecker(page));

  test("pasted JavaScript is a classic script, and stays one after a reload @quick", async ({
    page,
  }) => {
    const { run, write, language, description, typeStatus, editor } = await visit(page);
    expect((await run(sloppy)).output).toBe("object\n");
    await expect(description).toContainText("classic script");
    await expect(typeStatus).toHaveText("No syntax errors");
    await editor.press("ControlOrMeta+z");
    await expect(language("TypeScript")).toBeChecked();
    await write(sloppy);
    await expect(language("JavaScript")).toBeChecked();
    await page.reload();
    expect((await run()).output).toBe("object\n");

    const timer = "setTimeout(function () { console.log(this === window); });";
    expect((await run(timer)).output).toBe("true\n");
    await write(sloppy);

    await language("TypeScript").check();
    expect((await run()).output).toBe("undefined\n");
    expect((await run(`await (0);\n${sloppy}`)).output).toBe("undefined\n");
    await expect(description).toContainText("Runs as a module");
    await write("let a: number;\nlet b;");
    await expect(language("TypeScript")).toBeChecked();
  });

  test("a link is JavaScript only if it says so, and an old draft is not", async ({ page }) => {
    const edit = { code: sloppy, revision: "" };
    await page.addInitScript(
      (entry) => (localStorage["which-outputs:playground/draft"] ??= entry),
      JSON.stringify({ version: 1, edit }),
    );
    for (const [rest, output] of [
      ["", "undefined\n"],
      [fragmentFor(sloppy), "undefined\n"],
      [`?filetype=js${fragmentFor(sloppy)}`, "object\n"],
    ]) {
      expect((await (await visit(page, rest)).run()).output, rest).toBe(output);
    }
    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
    await page.getByRole("button", { name: "Share" }).click();
    await expect(page.getByLabel("Copy this link")).toHaveValue(page.url());
  });

  test("use of the DOM gets one line", async ({ page }) => {
    const { run, report } = await visit(page);
    expect(await run('alert("hi");\ndocument.title = "a";')).toEqual({
      output: "hi\n",
      ending: null,
    });
    await expect(report.locator(".wo-no-dom")).toHaveText(/no web page.*document.*ended at line 2/);
  });

  test("a link shows its invisible characters, and asks only for chapters that exist", async ({
    page,
  }) => {
    const asked = [];
    page.on("request", (request) =>
      asked.push(...(/sources\/(.*)/.exec(request.url())?.slice(1) ?? [])),
    );
    const paths = ["closures", ...Array(300).keys()].map((id) => `"../${id}/a.ts"`);
    const { run } = await visit(page, fragmentFor(`// a\u202eb\u200b\u{e0041} 👩‍💻 ❤️\n[${paths}];`));
    await expect(page.locator(".wo-invisible")).toHaveText(["U+202E", "U+200B", "U+E0041"]);
    await run();
    expect(asked).toEqual(["closures.json"]);
  });

  test("an old browser is told which ones work", async ({ page }) => {
    await page.addInitScript(() => delete Iterator.prototype.toArray);
    await page.route("**/compile-worker*", (route) => route.abort());
    const { run } = await visit(page);
    await expect(page.getByText("This browser is too old")).toBeVisible();
    expect((await run()).ending).toContain("Safari 18.4");
  });
});

test("output is beside the code on a wide screen, and above type errors", async ({ page }) => {
  await page.setViewportSize({ width: 1600, height: 900 });
  const { run, report, editor, typeStatus } = await visit(
    page,
    fragmentFor("console.log(1 as string);"),
  );
  await expect(typeStatus).toHaveText("1 compiler error");
  await run();
  const [code, output, errors] = await Promise.all(
    [editor, report, page.locator(".wo-diagnostics")].map((each) => each.boundingBox()),
  );
  expect(output.x).toBeGreaterThanOrEqual(code.x + code.width);
  expect(output.x + output.width - code.x).toBeGreaterThan(1100);
  expect(errors.y).toBeGreaterThan(output.y);
});

test("types that never finish get a true status, and the next edit is checked", async ({
  page,
}) => {
  await page.clock.install();
  const { write, editor, typeStatus } = await visit(page);
  await expect(typeStatus).toHaveText("No compiler errors");
  const unions = Array.from(
    { length: 100 },
    (_, n) => `let a${n}: \`${n}\${D}\${D}\${D}\${D}\` = "";`,
  );
  await write(`type D = 0|1|2|3|4|5|6|7|8|9; ${unions.join(" ")}`);
  await expect(typeStatus).toHaveText("Checking…");
  await expect(async () => {
    await page.clock.fastForward(10_000);
    await expect(typeStatus).toHaveText(/take too long/, { timeout: 200 });
  }).toPass();
  await editor.press("ControlOrMeta+a");
  await editor.press("Backspace");
  await write("let a: string = 1;");
  await expect(typeStatus).toHaveText("1 compiler error");
});
