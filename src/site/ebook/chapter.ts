// A built page as plain markup for paper and e-readers: no buttons, nothing folded, answers apart.
import type { Element, ElementContent } from "hast";
import { select, selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { hasClass, textOf, type BuiltPage } from "../built-pages.ts";
import { plainListing } from "./listing.ts";

export interface PlainChapter {
  /** The page's address on the site, as in "closures/". */
  address: string;
  title: string;
  text: Element;
  /** The answers to its guesses, and its exercises' hints and solutions. */
  answers?: Element;
}

export interface Edition {
  /** The book's address on the web, if it has one. */
  site?: URL;
  /** Draws a recording, and gives the image. */
  picture(recordingAddress: string, view: string): Element;
}

const droppedTags = new Set(["button", "script", "style", "link", "form", "summary"]);
const droppedClasses = [
  "sl-anchor-link",
  "starlight-aside__icon",
  "wo-fold",
  "wo-finish",
  "wo-checks",
  "wo-command",
];
const keptProperties = ["id", "className", "href", "start", "colSpan", "rowSpan", "src", "alt"];

export function plainChapter({ address, main }: BuiltPage, edition: Edition): PlainChapter {
  const answers: Element[] = [];
  const all = (nodes: ElementContent[] = []): ElementContent[] => nodes.flatMap(convert);

  function convert(node: ElementContent): ElementContent | ElementContent[] {
    if (node.type !== "element") return node.type === "text" ? node : [];
    const isDropped =
      droppedTags.has(node.tagName) || droppedClasses.some((name) => hasClass(node, name));
    if (isDropped || node.properties.hidden) return [];
    if (node.tagName === "svg") return node;
    if (hasClass(node, "expressive-code")) return plainListing(node, false);
    if (hasClass(node, "wo-figure")) return figure(node);
    if (hasClass(node, "wo-diagram")) return diagram(node);
    if (hasClass(node, "wo-exercise")) return exercise(node);
    if (hasClass(node, "sl-heading-wrapper")) return all(node.children);
    const kept = Object.entries(node.properties).filter(([name]) => keptProperties.includes(name));
    return { ...node, properties: Object.fromEntries(kept), children: all(node.children) };
  }

  function figure(node: Element): Element {
    const { id, dataExample, dataExercise } = node.properties;
    const part = (name: string): Element | undefined => childWith(node, name);
    const label = select(".wo-name", part("wo-bar"));
    const name = textOf(label);
    const live =
      (dataExample || dataExercise) &&
      edition.site &&
      new URL(address + label?.properties.href, edition.site);
    const badges = selectAll(".wo-badge", part("wo-bar")).map((badge) => ` (${textOf(badge)})`);
    const results = part("wo-results");
    const code = part("expressive-code");
    const isGuess = results && hasClass(results, "wo-prediction");
    return h(
      "div.figure",
      { id },
      [
        h("p.name", live ? h("a", { href: live.href }, name) : name, badges),
        code && plainListing(code, select(".wo-diagram", results) !== undefined),
        isGuess ? guess(String(id), name, results, part("wo-guess")) : all(results?.children),
      ].flat(),
    );
  }

  function guess(id: string, name: string, results: Element, form?: Element): Element {
    const choices = selectAll("fieldset samp", form).map((choice) =>
      h("li", h("pre", toString(choice))),
    );
    const verdicts = selectAll(".wo-feedback", form).map((feedback, index) => {
      const letter = String.fromCharCode(65 + index);
      // The rest is the verdict, and an offer to step through.
      const words = feedback.children.filter((child) => !select(".wo-judgement, button", child));
      return { letter, isRight: hasClass(feedback, "wo-right"), words: all(words) };
    });
    const right = verdicts.find(({ isRight }) => isRight);
    const link = answer(id, right ? `${name}: ${right.letter}` : name, "See answer", [
      ...all(results.children),
      ...(right?.words ?? []),
      ...verdicts.flatMap(({ letter, isRight, words }) =>
        isRight ? [] : h("div.aside", h("p.lead", `If you chose ${letter}`), words),
      ),
    ]);
    const list = choices.length > 0 ? h("ol.choices", choices) : undefined;
    return h("div.guess", h("p.lead", "What does it output? ", link), list);
  }

  function diagram(node: Element): Element {
    const { dataRecording, dataView } = select("[data-recording]", node)?.properties ?? {};
    const image = edition.picture(String(dataRecording), String(dataView));
    return h("div.picture", h("p.wo-label", textOf(select(".wo-label", node))), image);
  }

  function exercise(node: Element): Element {
    const id = String(node.properties.id);
    const title = textOf(select("h3", node));
    const parts = select("details", node)?.children ?? [];
    const folded = parts.filter(
      (part) => hasClass(part, "wo-hint") || hasClass(part, "wo-solution"),
    ) as Element[];
    const help = folded.flatMap((part) => [
      h("p.lead", textOf(select("summary", part))),
      ...all(part.children),
    ]);
    const level = textOf(select(".wo-tags > :last-child", node));
    return h("div.exercise", { id }, [
      h("h3", `${title} (${level})`),
      ...all(parts.filter((part) => !folded.includes(part as Element))),
      h("p.lead", answer(id, title, "Hints and the solution are in answer", help)),
    ]);
  }

  /** Files an answer, and gives the link to it. */
  function answer(id: string, title: string, label: string, body: ElementContent[]): Element {
    const number = answers.length + 1;
    const back = h("p.back", h("a", { href: `#${id}` }, "Back to the question"));
    answers.push(
      h("div.answer", { id: `_answer-${number}` }, h("h3", `${number}. ${title}`), body, back),
    );
    return h("a", { href: `#_answer-${number}` }, `${label} ${number}.`);
  }

  const title = textOf(select("h1", main));
  const parts = [".opening", ".sl-markdown-content"].flatMap(
    (part) => select(part, main)?.children ?? [],
  );
  const text = h("section.chapter", all(parts));
  const heading = h("h2", { id: "_answers" }, `Answers for “${title}”`);
  return {
    address,
    title,
    text,
    answers: answers.length > 0 ? h("section.answers", heading, answers) : undefined,
  };
}

function childWith(parent: Element, className: string): Element | undefined {
  return parent.children.find((child) => hasClass(child, className)) as Element | undefined;
}
