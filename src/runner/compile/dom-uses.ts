import type { Node, Program } from "acorn";
import { ancestor } from "acorn-walk";

/** A mention of something that only a web page has. */
export interface DomUse {
  name: string;
  line: number;
}

const pageGlobal =
  /^(document|localStorage|sessionStorage|history|screen|prompt|confirm|customElements|getComputedStyle|matchMedia|requestAnimationFrame|inner(Width|Height)|scroll(To|By|X|Y)|Image|Audio|Element|DOMParser|HTML\w*Element|(Mutation|Intersection|Resize)Observer)$/;
/** These exist on the sandbox's `window`, but no page will ever load or be clicked. */
const pageEvent = /^(addEventListener|on(load|click|resize|scroll|key\w+))$/;

/** Where code uses the DOM. A name that it declares itself, or only tests with `typeof`, is no use. */
export function domUses(tree: Program): DomUse[] {
  const declared = new Set<string>();
  ancestor(tree, { Pattern: (node) => node.type === "Identifier" && declared.add(node.name) });

  const uses: DomUse[] = [];
  function add(name: string, { loc }: Node, ancestors: Node[]): void {
    const parent = ancestors.at(-2) as Node & { operator?: string };
    if (parent.operator !== "typeof") uses.push({ name, line: loc?.start.line ?? 1 });
  }
  ancestor(tree, {
    Identifier(node, _, ancestors) {
      if (pageGlobal.test(node.name) && !declared.has(node.name)) add(node.name, node, ancestors);
    },
    MemberExpression(node, _, ancestors) {
      const { object, property, computed } = node;
      const isWindow = object.type === "Identifier" && object.name === "window";
      if (!isWindow || declared.has("window") || computed || property.type !== "Identifier") return;
      if (pageGlobal.test(property.name) || pageEvent.test(property.name)) {
        add(`window.${property.name}`, node, ancestors);
      }
    },
  });
  return uses;
}
