/** Runs in the page. Links within a sentence or a table are exempt from the least size. */
export function phoneFaults() {
  const all = (selector) =>
    [...document.querySelectorAll(selector)].filter((each) =>
      each.checkVisibility({ visibilityProperty: true }),
    );
  const box = (element) => element.getBoundingClientRect();
  const name = (element) => `${element.closest("[id]")?.id}: ${element.outerHTML.slice(0, 60)}`;
  const overlap = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;

  const scrolling = all(".expressive-code pre").filter((pre) => pre.scrollWidth > pre.clientWidth);
  const covering = all(".copy button").filter((button) =>
    overlap(box(button), box(button.closest(".frame").querySelector("pre"))),
  );
  const small = all("button, summary, select, label, .wo-bar a, .wo-menu a, .site-title").filter(
    (each) => box(each).height < 43.5 || box(each).width < 43.5,
  );
  return [
    ...scrolling.map((each) => `scrolls ${name(each)}`),
    ...covering.map((each) => `covers code ${name(each)}`),
    ...small.map((each) => `too small ${name(each)}`),
  ];
}
