import AxeBuilder from "@axe-core/playwright";

/** Each axe rule that the page, or the part at `include`, breaks, with the first few elements. */
export async function axeViolations(page, { include, rules } = {}) {
  // Describing every element that passes, and looking into frames, take most of axe's time.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).setLegacyMode();
  if (include) axe.include(include);
  if (rules) axe.withRules(rules);
  const { violations } = await axe.analyze();
  return violations.map(({ id, nodes }) => [id, nodes.slice(0, 3).map(({ html }) => html)]);
}
