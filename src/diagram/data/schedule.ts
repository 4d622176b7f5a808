import type { Job } from "../../execute/judge/draw-data.ts";
import { html, type Html } from "../html.ts";

const maxTicks = 8;

/** A row for each job, on one axis of time. Positions are percentages, so it fits any width. */
export function drawSchedule(jobs: Job[]): Html {
  const last = Math.max(1, ...jobs.map(({ arrives, run }) => run?.ends ?? arrives));
  const step = tickStep(last);
  const ticks = Array.from({ length: Math.floor(last / step) + 2 }, (_, index) => index * step);
  const end = ticks.at(-1) ?? last;
  const at = (time: number): string => `${((time / end) * 100).toFixed(2)}%`;
  const grid = ticks.map(
    (tick) => html`<line class="wo-tick" x1="${at(tick)}" x2="${at(tick)}" y2="100%"/>`,
  );

  const rows = jobs.map((job) => {
    const { name, arrives, run } = job;
    const waiting = html`<line class="wo-waiting" x1="${at(arrives)}" x2="${at(run?.starts ?? end)}" y1="50%" y2="50%"/>`;
    const running =
      run &&
      html`<rect x="${at(run.starts)}" y="20%" width="${at(run.ends - run.starts)}" height="60%" rx="3"/>`;
    return html`<span>${name}</span><svg role="img" aria-label="${inWords(job)}">${grid}${waiting}${running}<circle cx="${at(arrives)}" cy="50%" r="4"/></svg>`;
  });
  const axis = ticks.map(
    (tick) => html`<text class="wo-index" x="${at(tick)}" y="16">${tick}</text>`,
  );
  return html`<div class="wo-drawing" data-pagefind-ignore><p class="wo-label">drawn as a schedule</p><div class="wo-schedule">${rows}<span class="wo-legend">time</span><svg aria-hidden="true">${axis}</svg></div><p class="wo-legend">Each one arrives at its dot, waits along the dashes and runs for its bar.</p></div>`;
}

/** The smallest round step that does not crowd the axis. */
function tickStep(last: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(last / maxTicks)));
  return power * ([1, 2, 5].find((factor) => last / (power * factor) <= maxTicks) ?? 10);
}

function inWords({ arrives, run }: Job): string {
  const then = run ? `runs from ${run.starts} to ${run.ends}` : "never runs";
  return `Arrives at ${arrives}, and ${then}.`;
}
