import type { Element } from "hast";
import { h } from "hastscript";

export function titlePage(site?: URL): Element {
  const online = site ? h("a", { href: site.href }, "the online book") : "the online book";
  return h("section.title-page", [
    h("h1", "Which Outputs"),
    h("p.lede", "Closures, objects, generators and coroutines in TypeScript"),
    h(
      "p",
      "Every output here comes from running the code above it. Answers and solutions are numbered, and follow each chapter. To edit an example, step through it or have an exercise checked, open ",
      online,
      ".",
    ),
  ]);
}
