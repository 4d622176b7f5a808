// The timeline as a drawing that stands alone. In a page it is HTML, whose text can wrap.
import type { Recording } from "../../trace/model.ts";
import { html, type Html } from "../html.ts";
import { codeWidth, truncate, fileTheme as theme, type Drawing } from "../theme.ts";
import { columnsOf, laneNames } from "./columns.ts";
import { excerpt, handsBack, noteOn, turnsOf, type Turn } from "./turns.ts";

const lineHeight = 17;
const narrowestLane = 120;
const longestText = 44;
const longestHeading = 20;

/** Draws the turns up to the one at index `last`, or the latest `maxTurns` of them. */
export function timelineDrawing(recording: Recording, last = Infinity, maxTurns = 60): Drawing {
  const names = laneNames(recording.lanes);
  const columns = columnsOf(recording.lanes, 6);
  const headings = columns.map(({ heading }) =>
    heading.split(/(?<=,) /, 2).map((line) => truncate(line, longestHeading)),
  );
  const lane = Math.max(narrowestLane, ...headings.flat().map((line) => codeWidth(line) + 20));
  const width = Math.max(lane * columns.length, 520);
  const columnOf = (index: number): number =>
    columns.findIndex(({ lanes }) => lanes.includes(index));
  const xOf = (column: number): number => ((column + 0.5) * width) / columns.length;
  const top = Math.max(...headings.map(({ length }) => length)) * lineHeight + 6;
  let y = top + 6;

  /** Writes a line beside a bar, on the side towards which control goes next. */
  function write(text: string, x: number, side: number, colour: string): Html {
    const length = codeWidth(text);
    const left = Math.max(0, Math.min(side > 0 ? x + 10 : x - 10 - length, width - length));
    y += lineHeight;
    return html`<rect x="${left - 2}" y="${y - 16}" width="${length + 4}" height="15" fill="${theme.paper}"/><text x="${left}" y="${y - 5}" fill="${colour}">${text}</text>`;
  }

  function drawTurn(turn: Turn): Html {
    const { printed, exit } = turn;
    const column = columnOf(turn.lane);
    const [x, to, start] = [xOf(column), xOf(columnOf(exit?.to ?? turn.lane)), y];
    const side = Math.sign(to - x) || (x < width / 2 ? 1 : -1);
    const isBack = exit && handsBack(exit);
    const colour = isBack ? theme.muted : theme.accent;
    y += 6;
    const lines = [
      columns[column]?.lanes.length !== 1 && write(`${names[turn.lane]}`, x, side, theme.accent),
      ...(printed ? excerpt(printed).split("\n") : []).map((line) =>
        write(truncate(`prints ${line}`, longestText), x, side, theme.text),
      ),
      exit && write([exit.label, noteOn(turn)].filter(Boolean).join(", "), x, side, colour),
    ];
    y += 4;
    const direction = to === x ? -side : side;
    const tip = to - 4 * direction;
    const shaft = to === x ? `M${x} ${y - 4}h${20 * side}v4H${tip}` : `M${x} ${y}H${tip}`;
    const arrow = html`<path d="${shaft}" fill="none" stroke="${colour}"${isBack && html` stroke-dasharray="4 3"`}/><path d="M${tip} ${y}l${-8 * direction} -4v8z" fill="${colour}"/>`;
    const isIdle = recording.lanes[turn.lane]?.kind === "event loop";
    return html`<rect x="${x - 3}" y="${start}" width="6" height="${y - start}" rx="2" fill="${isIdle ? theme.line : theme.accent}"/>${lines}${exit && arrow}`;
  }

  const all = turnsOf(recording).slice(0, last + 1);
  const omitted = all.length > maxTurns && `… ${all.length - maxTurns} earlier turns`;
  const turns = [omitted && write(omitted, 0, 1, theme.muted), all.slice(-maxTurns).map(drawTurn)];
  const lanes = headings.map((lines, column) => {
    const [x, length] = [xOf(column), Math.max(...lines.map(codeWidth)) + 12];
    const height = lines.length * lineHeight + 4;
    const texts = lines.map(
      (line, index) =>
        html`<text x="${x}" y="${top - height + 14 + index * lineHeight}" text-anchor="middle" font-weight="600" fill="${theme.accent}">${line}</text>`,
    );
    return html`<path d="M${x} ${top}V${y}" stroke="${theme.line}"/><rect x="${x - length / 2}" y="${top - height}" width="${length}" height="${height}" rx="6" fill="${theme.scope}" stroke="${theme.accent}"/>${texts}`;
  });
  return {
    bounds: { x: 0, y: 0, width, height: y + 6 },
    shapes: html`<g font-family="${theme.code}" font-size="12">${lanes}${turns}</g>`,
  };
}
