// A failure shows the lines that led to it. They are cut from the checks' source here, where it can
// be parsed, and written into the script as strings for src/exercise/ to report.
import { stripTypeScriptTypes } from "node:module";
import { parse } from "acorn";
import type { AnyNode, ArrowFunctionExpression, CallExpression, Node, Program } from "acorn";
import { full, simple } from "acorn-walk";
import MagicString from "magic-string";

const library = "which-outputs/check";
const longestComment = 40;

/** The checks of the exercise `name`, with their own text added. No line moves. */
export function withQuotes(code: string, name: string): string {
  const program = parseTypeScript(code);
  if (!program) return code;
  const script = new MagicString(code);
  const exported = libraryNames(program);
  const isCall = (node: AnyNode | undefined, of: string): node is CallExpression =>
    node?.type === "CallExpression" &&
    node.callee.type === "Identifier" &&
    exported.get(node.callee.name) === of;

  /** Later lines lose the indentation of the first. */
  function textOf(start: number, end: number, within = start): string {
    const line = code.slice(code.lastIndexOf("\n", within) + 1);
    return code.slice(start, end).replaceAll(`\n${" ".repeat(line.search(/[^ ]/))}`, "\n");
  }

  /** An extra argument leaves a callback as it was written, which is how the stepper draws it. */
  function addArgument(after: Node, value: unknown): void {
    script.appendLeft(after.end, `, ${JSON.stringify(value)}`);
  }

  function templateOf({ params, body }: ArrowFunctionExpression): (string | number)[] | undefined {
    const names = params.map((param) => (param.type === "Identifier" ? param.name : ""));
    if (body.type === "BlockStatement" || names.includes("")) return undefined;
    const shown =
      body.type === "UnaryExpression" && body.operator === "void" ? body.argument : body;
    const shorthands = new Set<number>();
    const uses: (Node & { name: string })[] = [];
    simple(shown, {
      Property: (node) => void (node.shorthand && shorthands.add(node.start)),
      Identifier: (node) => void (names.includes(node.name) && uses.push(node)),
    });
    const parts: (string | number)[] = [];
    let from = shown.start;
    for (const use of uses.sort((a, b) => a.start - b.start)) {
      const key = shorthands.has(use.start) ? `${use.name}: ` : "";
      parts.push(textOf(from, use.start, shown.start) + key, names.indexOf(use.name));
      from = use.end;
    }
    return [...parts, textOf(from, shown.end, shown.start)];
  }

  function quoteExpect({ arguments: [call] }: CallExpression): void {
    if (call?.type === "ArrowFunctionExpression") addArgument(call, templateOf(call)?.join(""));
  }

  function quoteArrow(node: AnyNode | undefined): void {
    if (node?.type !== "ArrowFunctionExpression") return;
    const [first] = node.params;
    const subject = first?.type === "Identifier" ? first.name : undefined;
    script.prependRight(node.start, "Object.assign(");
    addArgument(node, { template: templateOf(node), subject });
    script.appendLeft(node.end, ")");
  }

  function quoteComparison({ arguments: [options] }: CallExpression): void {
    for (const field of options?.type === "ObjectExpression" ? options.properties : []) {
      if (field.type !== "Property" || field.key.type !== "Identifier") continue;
      if (field.key.name === "yours") quoteArrow(field.value);
      if (field.key.name !== "steps" || field.value.type !== "ArrowFunctionExpression") continue;
      const [step] = field.value.params;
      simple(field.value.body, {
        CallExpression({ callee, arguments: [act] }) {
          const isStep = callee.type === "Identifier" && step?.type === "Identifier";
          if (isStep && callee.name === step.name) quoteArrow(act);
        },
      });
    }
  }

  /** How a statement reads while it runs, and once it has. `expect` is left out of both. */
  function readingsOf(statement: AnyNode): [now: string, afterwards: string] {
    const isExpression = statement.type.endsWith("Expression");
    const whole = textOf(statement.start, statement.end) + (isExpression ? ";" : "");
    const call = statement.type === "ExpressionStatement" ? statement.expression : statement;
    if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") {
      return [whole, whole];
    }
    const { object, property } = call.callee;
    const arrow = isCall(object, "expect") ? object.arguments[0] : undefined;
    const template = arrow?.type === "ArrowFunctionExpression" && templateOf(arrow);
    if (!template) return [whole, whole];
    const line = `${template.join("")};`;
    if (property.type === "Identifier" && property.name === "toThrow") {
      return [line, `try { ${line} } catch {} // throws, as it should`];
    }
    const expected = code.slice(call.arguments[0]?.start, call.arguments[0]?.end);
    const fits = expected.length <= longestComment && !expected.includes("\n");
    return [line, fits ? `${line} // ${expected}` : line];
  }

  function quoteCheck({ callee, arguments: [, arrow] }: CallExpression): void {
    if (arrow?.type !== "ArrowFunctionExpression") return;
    const check = code.slice(callee.start, callee.end);
    const locals = namesIn(arrow, "VariablePattern");
    if (locals.includes(check)) return;
    const unquoted = definitions(program as Program, `./${name}.ts`);
    for (const local of locals) unquoted.delete(local);

    /** The file's own definitions that `node` needs, and that are not yet shown. */
    function needs(node: AnyNode): string[] {
      return namesIn(node, "Identifier").flatMap((used) => {
        const definition = unquoted.get(used);
        if (!definition) return [];
        for (const [key, each] of unquoted) if (each === definition) unquoted.delete(key);
        return [...needs(definition), textOf(definition.start, definition.end)];
      });
    }

    const { body } = arrow;
    for (const statement of body.type === "BlockStatement" ? body.body : [body]) {
      const call = statement.type === "ExpressionStatement" ? statement.expression : statement;
      if (isCall(call, "compareWithModel")) continue;
      const before = needs(statement);
      const readings = [...new Set(readingsOf(statement))];
      const texts = readings.map((text) => JSON.stringify([...before, text].join("\n")));
      const reach = `${check}.reach(${arrow.start}, ${texts.join(", ")})`;
      script.prependRight(statement.start, statement === body ? `(${reach}, ` : `${reach}; `);
      if (statement === body) script.appendLeft(body.end, ")");
    }
    addArgument(arrow, arrow.start);
  }

  simple(program, {
    CallExpression(node) {
      const of = node.callee.type === "Identifier" && exported.get(node.callee.name);
      if (of === "check") quoteCheck(node);
      if (of === "expect") quoteExpect(node);
      if (of === "compareWithModel") quoteComparison(node);
    },
  });
  return script.toString();
}

/** Erasing leaves every position as it was. Checks that need more than that go unquoted. */
function parseTypeScript(code: string): Program | undefined {
  try {
    const options = { ecmaVersion: "latest", sourceType: "module", preserveParens: true } as const;
    return parse(stripTypeScriptTypes(code), options);
  } catch {
    return undefined;
  }
}

/** The library's exports, by the names under which they are imported. */
function libraryNames({ body }: Program): Map<string, string> {
  const names = new Map<string, string>();
  for (const node of body) {
    if (node.type !== "ImportDeclaration" || node.source.value !== library) continue;
    for (const each of node.specifiers) {
      if (each.type !== "ImportSpecifier" || each.imported.type !== "Identifier") continue;
      names.set(each.local.name, each.imported.name);
    }
  }
  return names;
}

/** The statement that defines each top-level name, other than the library's and the answer's. */
function definitions({ body }: Program, answer: string): Map<string, AnyNode> {
  const namesOf = (node: AnyNode): string[] => {
    if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
      return node.id ? [node.id.name] : [];
    }
    if (node.type === "VariableDeclaration") {
      return node.declarations.flatMap(({ id }) =>
        id.type === "Identifier" ? id.name : namesIn(id, "VariablePattern"),
      );
    }
    if (node.type !== "ImportDeclaration") return [];
    const isKnown = node.source.value === library || node.source.value === answer;
    return isKnown ? [] : node.specifiers.map(({ local }) => local.name);
  };
  return new Map(body.flatMap((node) => namesOf(node).map((name) => [name, node] as const)));
}

/** acorn-walk calls a name that is read an Identifier, and one that is bound a VariablePattern. */
function namesIn(root: AnyNode, kind: "Identifier" | "VariablePattern"): string[] {
  const names: string[] = [];
  full(root, (node, _, type) => {
    if (type === kind && node.type === "Identifier") names.push(node.name);
  });
  return names;
}
