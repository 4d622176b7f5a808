// Seeded programs that lean on what TypeScript adds to JavaScript. In a template, a space is a gap
// that may hold any spacing or comment, "·" is one that may also be empty, "~" must stay on its
// line, and "¶" ends a statement.

const types = [
  "number",
  "any",
  "Array·<·Map·<·string·,·number·>·>",
  "{·a·:·1·;·b·?·:·'}'·}",
  "(·(·x·:·number·)~=>·void·)",
  "readonly [·a·:·1·,·...·b·:·2~[·]·]",
  "`${·string·};`",
  "|·1·|·2",
  "typeof console",
];

const templates = [
  // Parameter properties, and code that only looks like them.
  "class A·{·first·=·log(1)¶constructor·(·MOD a·:·TYPE·,·b·:·TYPE·,·MOD c·=·3·)·{·log(a,b,c)¶}·last·=·log(2)¶}·log(new A(1,2))¶",
  "class A·{·set w(·v·:·TYPE·)·{·log('set',v)¶}·}·class B extends A·{·constructor(·w·:·TYPE·)·{·super()¶this.w·=·w¶}·}·log(new B(4))¶",
  "class A·{·set w(v)·{·log('set',v)¶}·}·class B extends A·{·z·=·1¶constructor(·MOD w·:·TYPE·)·{·log(0)¶super()¶this.w·=·w¶}·}·log(new B(4))¶",
  "class A·{·z·=·1¶constructor(a)·{·log(0);this.a·=·a¶}·}·log(new A(2))¶",
  "log(new (class·{·constructor(·MOD a·?·:·TYPE·)·{·}·})())¶",
  "class A·{·constructor(a·:·1)¶constructor(·MOD a·:·TYPE·)·{·}·b·=·this.a¶}·log(new A(1))¶",
  // Members.
  "class A·<·T·>·implements I·,·J·<·T·>·{·MOD a·:·TYPE¶MOD b·?·:·TYPE¶c~!·:·TYPE·=·1¶declare~d·:·TYPE¶}·log(new A)¶",
  "class A·{·a·=·[1]¶MOD ['b']·=·2¶public~*·g·<·T·>·(·)·:·TYPE·{·yield~1¶}·}·log(new A,[...new A().g()])¶",
  "class A·{·static·:·TYPE¶a·=·1¶get·?·:·TYPE¶b()·{·}·private~static~c·=·3¶}·log(new A,A)¶",
  "abstract~class A·{·a·=·1¶abstract~b·:·TYPE¶abstract~m()·:·TYPE¶[k·:·string]·:·any¶['c']·=·2¶}·class B extends (·A·)·implements I·{·override~m·?·()·{·return~1¶}·}·log(new B,new B().m())¶",
  "class A·{·#a·:·TYPE·=·1¶m(a·:·1)·:·1¶m(·this·:·A·,·a·?·:·TYPE·)·{·return~this.#a~!¶}·}·log(new A().m(),A.prototype.m.length)¶",
  // Enums.
  "enum E·{·A·,·B·=·5·,·C·,·D·=·B·<<·1·,·'e f'·=·-1·,·}·log(E)¶",
  "enum E·{·A·=·'a'·,·B·=·A·,·C·=·`${A}c`·,·D·=·'xy'.length·}·log(E)¶",
  "const enum E·{·A·=·2·,·B·=·A·*·3·}·log(E.B)¶",
  "enum E·{·A·}·enum E·{·B·=·A·+·4·}·log(E)¶",
  "const s·=·'x'¶enum E·{·A·=·s·,·E·=·1·}·log(E)¶",
  "declare~enum E·{·A·}·log(typeof E)¶",
  // Decorators and accessors.
  "const d·=·(v·:·any·,·c·:·any)~=>·{·log(c.kind,c.name)¶}¶@d class A·{·@d m()·{·}·@d MOD a·=·1¶@d static~accessor~b·=·2¶}·log(new A,A.b)¶",
  "class A·{·accessor~a·:·TYPE·=·1¶accessor·=·2¶}·log(new A,new A().a)¶",
  "const twice·=·()~=>·(n)~=>·n·*·2¶class A·{·@twice a·=·2¶constructor(·MOD b·=·1·)·{·}·}·log(new A)¶",
  // Disposal.
  "{·using~a·:·TYPE·=·resource('a')·,·b·=·resource('b')¶log('body')¶}",
  "{·await~using~a·=·resource('a')~as TYPE¶Promise.resolve().then(()=>log('tick'))¶}·log('after')¶",
  "for·(·using~a of [resource('a'),resource('b')]·)·log('turn')¶",
  // Expressions, and lines that could run on once their types are gone.
  "const f·=·<·T·,·>·(·a·:·T·,·b·?·:·TYPE·)·:·TYPE~=>·a¶log(f·<·TYPE·>·(1),f.length,(f·<·1·>)(2),f?.·<·1·>·(3))¶",
  "function f·<·T·>·()·{·return~<·U·>·(a·:·U)~=>·a¶}·log(f()(1))¶",
  "const f·=·async~<·T·>·(·...·a·:·TYPE·)·:·TYPE~=>·a¶log(await f(1))¶",
  "let a·=·log¶type~T·=·TYPE¶(log)(1)¶",
  "let a·=·[log]¶interface~I·{·a·:·TYPE·}·[0].map(String)¶log(a.length)¶",
  "let a·=·log~as TYPE¶(1)¶log(typeof a)¶",
  "log(1·+·2~as any·*·3,(1~satisfies TYPE)·+·1,<·any·>·2)¶",
  "let a~!·:·TYPE·,·{·b·}·:·TYPE·=·{·b·:·1·};(a~as any)·=·2¶a~!~++¶log(a,b,a?.x~!.y)¶",
  "const a·=·1·,·b·=·2¶log(a·<·b,b·>·a,a·?·(b)·:·(c)~=>·c,a~!·/·b·/·1)¶",
  "function f(a·:·1)·:·1¶function f(·this·:·TYPE·,·a·?·:·TYPE·)·:·a~is 1·{·return~a¶}·log(f(1),f.length)¶",
  "try·{·throw~1¶}·catch·(·e·:·any·)·{·log(e)¶}·declare~const z·:·TYPE¶log(typeof z)¶",
  "const type·=·1·,·namespace·=·2·,·as·=·3·,·declare·=·4¶log(type,namespace,as~as TYPE,declare,'enum A {}','; namespace B')¶",
];

/** These may not be inside a block. */
const topLevelTemplates = [
  "namespace~N·{·export const a·:·TYPE·=·1¶export let b·=·a¶b~++¶export function f()·{·return~b¶}·}·log(N,N.f())¶",
  "namespace~N·.·M·{·export enum E·{·A·}·}·import E·=·N.M.E¶log(N,E)¶",
  "function N()·{·}·namespace~N·{·export class A·{·constructor(·MOD a·=·1·)·{·}·}·}·log(new N.A)¶",
  "namespace~N·{·export type~T·=·TYPE¶}·declare~namespace~M·{·const a·:·1¶}·log(typeof N,typeof M)¶",
  "export type~T·=·TYPE¶export interface~K·{·}·const k·=·1¶export·{·type T as U·,·k·}¶log(k)¶",
  "",
];

const choices = {
  TYPE: types,
  MOD: ["public~", "private~", "protected~", "readonly~", "private~readonly~"],
  " ": [" ", " ", " ", "\n", "\t", "/* ; } */", "// enum @x {\n", "\r\n"],
  "·": ["", "", "", "", " ", " ", "\n", "/*)?!*/", "// '\n"],
  "~": [" ", " ", "  ", "/*:*/"],
  "¶": [";", ";", ";", ";\n", ";\n", " ; ", "\n"],
};

const prelude = `const log = (...values: unknown[]) => console.log(...values);
const resource = (name: string) => ({ [Symbol.dispose]: () => log("dispose", name) });
`;

function expand(template, random) {
  return template.replace(/TYPE|MOD |[ ·~¶]/g, (found, at) => {
    // A quoted string keeps its spaces.
    if (template.slice(0, at).split("'").length % 2 === 0) return found;
    const options = choices[found.trim() || " "];
    const chosen = options[random() % options.length];
    return found.length > 1 ? expand(chosen, random) : chosen;
  });
}

/** Each has one or two snippets, so that many can be erased and many cannot. */
export function generatedPrograms(count, seed) {
  // The Park–Miller generator.
  const random = () => (seed = (seed * 48_271) % 2_147_483_647);
  const all = [...templates.map((each) => `{·${each}·}`), ...topLevelTemplates];
  return Array.from({ length: count }, (_, index) => {
    const second = random() % 3 === 0 ? `\n{·${templates[random() % templates.length]}·}` : "";
    return prelude + expand(all[index % all.length] + second, random);
  });
}
