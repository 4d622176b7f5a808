import { hash } from "node:crypto";
import type { Example, Fence, Options } from "../../chapter/model.ts";
import { modulesOf } from "../../execute/link/linker.ts";
import type { Module } from "../../execute/model.ts";
import { utilExports } from "../../runner/sandbox/protocol.ts";
import { html, type Html } from "../../diagram/html.ts";

/** The imports from "node:util" that the playground provides. */
const formatterImport = new RegExp(
  String.raw`\bimport\s*\{(\s*(${utilExports.join("|")})\s*,?)+\s*\}\s*from\s*["']node:util["']`,
  "g",
);

/** An example's buttons, or why it has none. */
export function editControls(module: Module): Html {
  return modulesOf(module).some(needsNode)
    ? html`<span class="wo-needs-node">Needs Node, so run it locally</span>`
    : html`<button class="wo-run-now" type="button">Run</button>${stepButton((module.fence as Example).options)}${editButton(module.fence)}`;
}

/** It carries the options by which the figure's code is drawn, whether edited or not. */
export function stepButton({ prototypes, timeline }: Partial<Options> = {}): Html {
  const options = [prototypes && html` data-prototypes`, timeline && html` data-timeline`];
  return html`<button class="wo-step" type="button" aria-label="Step through" aria-haspopup="dialog"${options}>Step<span> through</span></button>`;
}

export function editButton({ code }: Fence): Html {
  // Readers' edits are saved with this, so the way that it is computed must never change.
  const revision = hash("sha256", code).slice(0, 8);
  return html`<button class="wo-edit" type="button" data-revision="${revision}">Edit</button>`;
}

function needsNode(module: Module): boolean {
  const usesMoreOfUtil = /["']node:util["']/.test(module.fence.code.replace(formatterImport, ""));
  const isInCycle = [...module.imports.values()].flatMap(modulesOf).includes(module);
  return usesMoreOfUtil || isInCycle || module.external.some((each) => each !== "node:util");
}
