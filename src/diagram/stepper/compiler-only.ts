// Types leave no trace in a recording, so what there is to say of them comes from the code.
import { code, listed, say, type Part } from "../explain/sentence.ts";
import { tokensOf } from "./tokens.ts";

/** The words that readers expect to guard or convert a value. */
const guards = /\b(?:(?:private|protected|readonly)(?= \w)|Readonly(?=<)|as(?= (?!of\b|in)\w))/g;
const parameterProperty =
  /\bconstructor\s*\([^)]*?\b(public|private|protected|readonly) (?!readonly\b)(\w+)/;
const importsAndExports = /\b(?:import|export) (?:type |\w+, )?(?:\{[^}]*\}|\* as)/g;

/** A sentence to follow the first step's, if the code has any such word. */
export function compilerOnly(text: string): Part[] {
  const bare = [...tokensOf(text)].map(([kind, each]) =>
    kind === "comment" || kind === "string" ? '""' : each,
  );
  const plain = bare.join("").replace(importsAndExports, "");
  const [, marker, name] = parameterProperty.exec(plain) ?? [];
  const added =
    marker &&
    name &&
    say` In a constructor, ${code(`${marker} ${name}`)} has the compiler add ${code(`this.${name} = ${name}`)}.`;
  const words = [...new Set(plain.match(guards))];
  if (words.length === 0) return say`${added}`.parts;
  const names = listed(words.map((word) => code(word)));
  return say` ${names} ${words.length > 1 ? "are" : "is"} only for the compiler: types are removed before the code runs.${added}`
    .parts;
}
