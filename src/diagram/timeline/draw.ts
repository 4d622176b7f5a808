// A timeline is a list of turns, which reads as sentences. The styles make lanes and arrows of it.
import type { Recording } from "../../trace/model.ts";
import { html, type Html } from "../html.ts";
import { columnsOf, laneNames } from "./columns.ts";
import { excerpt, handsBack, noteOn, turnsOf, type Turn } from "./turns.ts";

/** Six columns are as many as a phone can tell apart. */
export function drawTimeline(
  recording: Recording,
  { maxTurns = Infinity, maxColumns = 6 } = {},
): Html {
  const names = laneNames(recording.lanes);
  const columns = columnsOf(recording.lanes, maxColumns);
  const columnOf = (lane: number): number => columns.findIndex(({ lanes }) => lanes.includes(lane));

  function drawTurn(turn: Turn): Html {
    const { lane, printed, exit } = turn;
    const [from, to] = [columnOf(lane), columnOf(exit?.to ?? lane)];
    const isBack = exit && handsBack(exit);
    const classes = [
      (from === to ? from >= columns.length / 2 : to < from) && "wo-leftwards",
      exit && (from === to ? "wo-hook" : "wo-arrow"),
      isBack && "wo-back",
      recording.lanes[lane]?.kind === "event loop" && "wo-idle",
    ].filter(Boolean);
    const isShared = columns[from]?.lanes.length !== 1;
    const who = html`<p class="${isShared ? "wo-who" : "wo-words"}"><span>${names[lane]}${words(" runs.")}</span></p> `;
    const prints =
      printed && html`<p><span><i>prints</i> <samp>${excerpt(printed)}</samp></span></p> `;
    const leaves =
      exit &&
      html`<p class="wo-exit"><span>${words(`It hands ${isBack ? "back" : "over"} to ${names[exit.to]}: `)}<span class="wo-crossing">${exit.label}</span> <i>${noteOn(turn)}</i></span></p>`;
    return html`<li class="${classes.join(" ")}" style="--from:${from};--to:${to}">${who}${prints}${leaves}</li>`;
  }

  const turns = turnsOf(recording);
  const headings = columns.map(({ heading }) => html`<div><span>${heading}</span></div>`);
  const left = turns.length - maxTurns;
  const more = left > 0 && html`<p class="wo-more">Step through to see the rest: ${left} more.</p>`;
  return html`<div class="wo-timeline" style="--columns:${columns.length}"><div class="wo-lanes" aria-hidden="true">${headings}</div><ol role="list">${turns.slice(0, maxTurns).map(drawTurn)}</ol>${more}</div>`;
}

function words(text: string): Html {
  return html`<span class="wo-words">${text}</span>`;
}
