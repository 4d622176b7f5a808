import { randomUUID } from "node:crypto";
import { ExpressiveCodeBlock } from "@astrojs/starlight/expressive-code";
import { expect, test } from "vitest";
import { createCachingRenderer } from "../../../src/site/highlighting/cached.ts";
import { highlighting } from "../../../src/site/highlighting/options.ts";

let renders = 0;
const counter = { name: "counter", hooks: { preprocessCode: () => void renders++ } };
const { ec } = await createCachingRenderer({
  ...highlighting,
  plugins: [...highlighting.plugins, counter],
});

async function highlight(code, { meta = "", groupIndex = 1 } = {}) {
  const parentDocument = { sourceFilePath: "a.mdx", positionInDocument: { groupIndex } };
  const block = new ExpressiveCodeBlock({ code, language: "ts", meta, parentDocument });
  return (await ec.render(block)).renderedGroupAst.properties["set:html"];
}

test.each(["", "{1}", 'ins="const"'])("tokens get classes and no colours (%s)", async (meta) => {
  const markup = await highlight('const word = say("hi"); // why', { meta, groupIndex: 0 });
  expect(markup).toContain('<span class="keyword">const</span>');
  expect(markup).toContain(' word = <span class="function">say</span>(<span class="string">"hi"');
  expect(markup).not.toMatch(/#[\da-f]{6}/i);
});

test("a listing is highlighted once, unless it is the first of its page", async () => {
  const code = `// ${randomUUID()}`;
  renders = 0;
  expect(await highlight(code)).toBe(await highlight(code));
  expect(renders).toBe(1);
  await highlight(code, { groupIndex: 0 });
  expect(renders).toBe(2);
});
