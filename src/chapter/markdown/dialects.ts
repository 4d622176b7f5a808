const itemMarkers = String.raw`(?:[ \t]*(?:[-*+]|\d+[.)])[ \t])*[ \t]*`;
const toEnd = String.raw`(?![^])`;

const code = [
  String.raw`^${itemMarkers}(?<plain>\x60{3,}(?=[^\x60\n]*$)|~{3,})[^]*?(?:^[ \t]*\k<plain>+[ \t]*$|${toEnd})`,
  String.raw`^${itemMarkers}>[ \t>*+\d.)-]*(?<quoted>\x60{3,}(?=[^\x60\n]*$)|~{3,})[^]*?(?:^[ \t>]*\k<quoted>+[ \t]*$|${toEnd})`,
  String.raw`(?<ticks>\x60+).+?\k<ticks>`,
];

// Maths may span lines, but neither a blank one nor a fence.
const formula = String.raw`(?:(?!\n\s*\n|\x60{3}|~{3})[^])+?`;
const additions = [
  String.raw`\$\$${formula}\$\$`,
  String.raw`\\\[${formula}\\\]`,
  String.raw`\\\(.+?\\\)`,
  String.raw`\$[^$\n\x60]+\$(?![\d{])`,
  // Attributes, as in {#set-up} or {: .note}, and the tags of Markdoc and Hugo.
  String.raw`\{ ?[#.:%][^\n}]*\}`,
  String.raw`\{\{[<%].*?\}\}`,
  String.raw`<(?:https?://|mailto:)[^\s>]+>`,
];

const codeOrAddition = new RegExp(
  `(?<code>${code.join("|")})|(?<comment><!--[^]*?-->)|${additions.join("|")}`,
  "gm",
);

/**
 * Masks the syntax that other sites add to MDX with plugins, so that plain MDX parses: heading ids,
 * maths and HTML comments. Code is left alone, and every offset stays the same.
 */
export function withoutDialects(text: string): string {
  let result = "";
  let copied = 0;
  for (const { 0: found, index, groups } of text.matchAll(codeOrAddition)) {
    if (groups?.code) continue;
    const masked = groups?.comment ? found.replace(/./g, " ") : found.replace(/[{}<]/g, "·");
    result += text.slice(copied, index) + masked;
    copied = index + found.length;
  }
  return result + text.slice(copied);
}
