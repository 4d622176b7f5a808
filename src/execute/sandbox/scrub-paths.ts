import { homedir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { packageFolder } from "../project.ts";

/**
 * Makes this machine's paths relative, so that results are the same wherever they are built.
 * A path that the code spells out is the author's own text, and stays.
 */
export function scrubber(project: string, code: string): (text: string) => string {
  const locations = [
    [process.execPath, "node"],
    [project, "."],
    [packageFolder, "which-outputs"],
    [homedir(), "~"],
  ] as const;
  const rules = locations
    .filter(([location]) => location !== path.dirname(location) && !code.includes(location))
    .map(([location, label]) => {
      const url = pathToFileURL(location);
      const spellings = [
        ...[url.href, url.pathname, location],
        ...[location.replaceAll("\\", "/"), location.replaceAll("\\", "\\\\")],
      ];
      const any = spellings.map((each) => RegExp.escape(each)).join("|");
      return [new RegExp(`(?<![\\w.-])(?:${any})(?![\\w-])`, "g"), label] as const;
    });
  return (text) => rules.reduce((done, [pattern, label]) => done.replace(pattern, label), text);
}
