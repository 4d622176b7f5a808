// V8 lists the variables of a scope, but does not say which scope it is. So each scope gets one
// more variable, its marker: a function that mentions itself. That is a new object each time the
// scope is made, and V8 has to keep it in the scope, where every closure made there can see it.
// No other variable is mentioned, so V8 keeps and drops just what it would have done.
import { parse, tokTypes } from "acorn";
import type { AnyNode, ForInStatement, ForOfStatement, Token } from "acorn";
import { ancestor } from "acorn-walk";
import MagicString from "magic-string";
import { added, beforeTurns, hook, type MarkedScript, type Site, type Span } from "./plan.ts";
import { changeableIn, declaredBy, declaredIn, isLet, namesIn } from "./declarations.ts";
import { excerpt, labelOf, mentions, useOfThis } from "./syntax.ts";

type Block = Span & { body: AnyNode[] };

/** Adds markers to a script without moving any line, and appends their sites to `sites`. */
export function mark(url: string, script: string, sites: Site[]): Omit<MarkedScript, "lines"> {
  const tokens: Token[] = [];
  const options = { sourceType: "module", preserveParens: true, onToken: tokens } as const;
  const tree = parse(script, { ecmaVersion: "latest", ...options });
  const code = new MagicString(script);
  const waits: MarkedScript["waits"] = [];
  const ownNames: string[] = [];

  function marker({ start, end }: Span, site: Omit<Site, keyof Span | "url">): string {
    return hook + (sites.push({ url, start, end, ...site }) - 1);
  }
  const fresh = (name: string, ...others: string[]): string => `${name}=()=>[${[name, ...others]}]`;
  // Inner nodes are visited first, so each addition goes outside the earlier ones.
  const insert = (at: number, text: string): unknown => code.prependRight(at, added(text));
  function wrap(node: Span, before: string, after: string): void {
    insert(node.start, before);
    code.appendLeft(node.end, added(after));
  }
  const begin = ({ body, end }: Block, text: string): unknown =>
    insert(body[0]?.start ?? end - 1, text);
  const semicolonAfter = (offset: number): number =>
    tokens.find(({ type, start }) => type === tokTypes.semi && start >= offset)?.end ?? offset;
  const changeable = tree.body.flatMap(changeableIn);

  function markTurn(node: ForInStatement | ForOfStatement): void {
    const { left, right, body } = node;
    const mayBeGenerator = node.type === "ForOfStatement" && right.type === "CallExpression";
    if (mayBeGenerator) wrap(right, `${hook}.loop(`, ")");
    const inBody = body.type === "BlockStatement" ? body.body.flatMap(declaredBy) : [];
    const name = marker(node, { kind: "turn", variables: [...declaredBy(left), ...inBody] });
    if (body.type === "BlockStatement") begin(body, `const ${fresh(name)};`);
    else wrap(body, `{const ${fresh(name)};`, "}");
  }
  function noteWait({ start, end }: Span): void {
    waits.push({ start, end, code: excerpt(script, { start, end }) });
  }

  ancestor(tree, {
    Program(node) {
      // A module's variables are all mentioned, so that they can be read after its last line.
      const variables = declaredIn(node.body);
      const name = marker(node, { kind: "module", variables });
      const declaration = fresh(name, ...variables.map((each) => each.name));
      insert(node.body[0]?.start ?? 0, `const ${declaration};${hook}.load(${name});`);
    },
    Function(node) {
      const { body } = node;
      const self = node.type === "ArrowFunctionExpression" ? undefined : useOfThis(body);
      const variables = [
        ...node.params.flatMap(namesIn).map((name) => ({ name })),
        ...(body.type === "BlockStatement" ? declaredIn(body.body) : []),
      ];
      const [label, sharesModule] = [labelOf(script, node), mentions(body, changeable)];
      const name = marker(node, { kind: "call", variables, self, label, sharesModule });
      const open = node.async && !node.generator ? `using ${hook}open=${hook}.open(${name});` : "";
      const start = `const ${self ? fresh(name, "this") : fresh(name)};${open}`;
      if (body.type === "BlockStatement") begin(body, start);
      else wrap(body, `{${start}return `, "}");
    },
    BlockStatement(node, _, ancestors) {
      const parent = ancestors.at(-2) as AnyNode;
      if (/Function|ForIn|ForOf/.test(parent.type)) return;
      const caught = parent.type === "CatchClause" ? namesIn(parent.param) : [];
      const variables = [...caught.map((name) => ({ name })), ...node.body.flatMap(declaredBy)];
      if (variables.length === 0) return;
      const isBody = parent.type === "ForStatement" && isLet(parent.init);
      const kind = isBody ? "body" : /For|While/.test(parent.type) ? "turn" : "block";
      begin(node, `const ${fresh(marker(node, { kind, variables }))};`);
    },
    StaticBlock(node) {
      const name = marker(node, { kind: "block", variables: declaredIn(node.body) });
      begin(node, `const ${fresh(name)};`);
    },
    SwitchStatement(node) {
      const variables = node.cases.flatMap((each) => each.consequent).flatMap(declaredBy);
      if (variables.length === 0) return;
      wrap(node, `{const ${fresh(marker(node, { kind: "outer", variables }))};`, "}");
    },
    ForInStatement: markTurn,
    ForOfStatement: markTurn,
    ForStatement(node) {
      const { init, test, update } = node;
      if (init?.type !== "VariableDeclaration" || init.kind === "var") return;
      const kind = isLet(init) ? "turn" : "outer";
      const name = marker(node, { kind, variables: declaredBy(init) });
      const first = init.declarations[0]?.start ?? init.end;
      if (!isLet(init)) return void insert(first, `${fresh(name)},`);
      // The variables are copied before the first test and before each update. So is the marker,
      // which must then be replaced.
      const testStart = semicolonAfter(init.end);
      insert(first, `${fresh(name)},${beforeTurns}=1,`);
      insert(testStart, `${beforeTurns}&&(${beforeTurns}=0,${fresh(name)}),${test ? "" : "true"}`);
      insert(semicolonAfter(test?.end ?? testStart), fresh(name) + (update ? "," : ""));
    },
    PropertyDefinition({ key, computed, value }) {
      if (!value || useOfThis(value) !== "kept") return;
      // An arrow function in a field keeps `this` in a scope that has no room for a statement.
      // It takes its name from the field, so it passes through a property of the same name.
      const name = marker(value, { kind: "block", variables: [], self: "kept" });
      const field = JSON.stringify(computed ? "" : excerpt(script, key));
      wrap(value, `(()=>{const ${fresh(name, "this")};return{[${field}]:`, `}[${field}]})();`);
    },
    Class: ({ id }) => void ownNames.push(...namesIn(id)),
    FunctionExpression: ({ id }) => void ownNames.push(...namesIn(id)),
    YieldExpression: noteWait,
    AwaitExpression(node) {
      noteWait(node);
      wrap(node.argument, ` ${hook}.wait(`, ")");
    },
  });
  return { text: code.toString(), waits, ownNames };
}
