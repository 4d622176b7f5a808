import { expect, test } from "vitest";
import { fence, project } from "../../support/project.ts";
import { checkLast } from "../../support/traced.ts";

const code = `class Builder {
  static made = 0;
  size = 1;
  build() { return this.size; }
}
const builder = new Builder();
const size = builder
  .build();
console.log(size);`;

test.each([
  ["a static field", 2, 6],
  ["a field", 3, 6],
  ["a chained call", 8, 7],
])("trace=N on %s draws the step that runs it", async (_, line, drawn) => {
  const { outcome } = await checkLast(project(), fence(`trace=${line}`, code));
  const { steps, shown } = outcome.trace;
  expect(steps[shown].line).toBe(drawn);
});
