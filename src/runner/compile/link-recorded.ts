import { instrument } from "../../trace/instrument.ts";
import type { RecordingError } from "../../trace/model.ts";
import type { Plan } from "../../trace/plan.ts";
import type { Script } from "../sandbox/protocol.ts";
import type { Sources } from "../sources/paths.ts";
import type { Compiled } from "./compile.ts";
import { link } from "./link.ts";
import { parse } from "./parse.ts";

/** As `link`, with every block rewritten for the recorder. The libraries are left as they are. */
export async function linkRecorded(
  blocks: Sources,
  entry: string,
  stepped: string,
): Promise<{ scripts: Script[]; plan: Plan } | RecordingError> {
  const known = new Map<string, Compiled>();
  const cannotRun = { reason: "The code cannot run." };
  if ("refusal" in (await link(blocks, entry, known))) return cannotRun;

  const compiled = [...known]
    .filter(([path]) => path in blocks)
    .sort(([a], [b]) => Number(b === stepped) - Number(a === stepped));
  const rewritten = instrument(
    compiled.map(([path, { script, lines, tree }]) => ({
      text: script,
      sourceType: tree.sourceType,
      original: lines && { code: blocks[path] ?? "", lines },
    })),
  );
  if ("reason" in rewritten) return rewritten;

  for (const [index, [path, { lines, tree }]] of compiled.entries()) {
    const script = rewritten.texts[index] ?? "";
    known.set(path, { script, lines, tree: parse(script, tree.sourceType) });
  }
  const linked = await link(blocks, entry, known);
  return "refusal" in linked ? cannotRun : { scripts: linked.scripts, plan: rewritten.plan };
}
