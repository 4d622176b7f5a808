import path from "node:path";
import { chapterId, findChapters } from "../../../chapter/find.ts";
import { readChapter } from "../../../chapter/read.ts";
import { checksPath, type Sources } from "../../../playground/sources.ts";

/** Every block that a reader can edit or import, and each exercise's checks. No solution is here. */
export async function GET(): Promise<Response> {
  const content = path.resolve("content");
  const sources: Sources = {};
  for (const file of findChapters(content)) {
    const chapter = chapterId(content, file);
    const { examples, exercises } = await readChapter(file, true);
    for (const { options, language, code } of examples) {
      if (options.name && !options.skip) sources[`${chapter}/${options.name}.${language}`] = code;
    }
    for (const { name, starter, checks } of exercises) {
      sources[`${chapter}/${name}.${starter.language}`] = starter.code;
      sources[checksPath(`${chapter}/${name}`)] = checks.code;
    }
  }
  return Response.json(sources);
}
