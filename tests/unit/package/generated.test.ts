import path from "node:path";
import { expect, test } from "vitest";
import { generatedFiles } from "../../../scripts/generated-files.js";
import { filesIn, repository } from "../../support/project.ts";

test('bin/generated/ is what "npm run generate" writes', async () => {
  const committed = filesIn(path.join(repository, "bin/generated"));
  const wanted = await generatedFiles();
  const stale = Object.keys({ ...committed, ...wanted }).filter(
    (name) => committed[name] !== wanted[name],
  );
  expect(stale, 'Run "npm run generate", and commit the result').toEqual([]);
});
