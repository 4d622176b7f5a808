import { readFileSync } from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { filesIn, project, repository } from "../../support/project.ts";

const guide = readFileSync(path.join(repository, "content/when-it-goes-wrong.mdx"), "utf8");

test("a lint rule reports a bug exactly when the field guide says so, and accepts its cure", async () => {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["esnext"],
    types: ["node"],
    typeRoots: [path.join(repository, "node_modules/@types")],
  };
  const { root } = project({
    ...filesIn(path.join(repository, "examples/when-it-goes-wrong")),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      ...typescript.configs.recommendedTypeChecked,
      { languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } } },
    ],
  });
  const rulesIn = new Map();
  for (const { filePath, messages } of await eslint.lintFiles("*.ts")) {
    const rules = messages.map(({ ruleId }) => ruleId.replace("@typescript-eslint/", ""));
    rulesIn.set(path.parse(filePath).name, new Set(rules));
  }

  const entries = guide.split(/^## /m).filter((entry) => entry.includes("```ts name="));
  expect(entries.length).toBeGreaterThan(10);
  for (const entry of entries) {
    const [, bug] = /name=(\S+)/.exec(entry);
    const named = /\*\*Caught by\*\* `(.+?)`/.exec(entry)?.slice(1) ?? [];
    const cured = rulesIn.get(bug).difference(rulesIn.get(`${bug}-cured`));
    expect.soft([...cured], bug).toEqual(named);
  }
});
