// Where names and properties were found, what expressions came to, and what could not be done.
import type { NameRead, Obstacle, PropertyRead, Result, Shown } from "../../trace/effects.ts";
import type { Box } from "../../trace/model.ts";
import { cut, scopeChain, type Moment, type Remark } from "./moment.ts";
import { code, marked, say, searched, type Phrase } from "./sentence.ts";

const has = (box: Box, name: string): boolean => box.slots.some((slot) => slot.name === name);

/** Draws the way from the running code to the scope that has a name, if that can still be seen. */
function withScopes(moment: Moment, phrase: Phrase, name: string, box?: number): Phrase {
  const chain = scopeChain(moment.step, moment.call?.scope).map(({ id }) => id);
  const path = box === undefined ? chain : chain.slice(0, chain.indexOf(box) + 1);
  if (path.length < 2 || moment.all("call").length > 0) return phrase;
  return searched(phrase, { through: "scopes", name, path, isFound: box !== undefined });
}

function hiding(moment: Moment, name: string, box?: number): Phrase | undefined {
  const outer =
    moment.box(box) &&
    scopeChain(moment.step, box).find((each) => each.id !== box && has(each, name));
  return outer && say` It hides the outer ${code(name, outer.id, name)}.`;
}

function nameRemark(
  moment: Moment,
  { name, box, value, declared, isOuter, isEarly }: NameRead,
): Remark | [] {
  const owner = moment.box(box);
  if (!owner || !value) return [];
  const subject = code(name, box, name);
  if (isEarly && declared?.kind === "var" && value.type === "undefined") {
    const phrase = say`${subject} is ${code("undefined")} here: its declaration on line ${declared.line} is hoisted, but its value is not.${hiding(moment, name, box)}`;
    return { weight: 90, phrase };
  }
  if (isEarly && !isOuter && declared?.kind === "function")
    return {
      weight: 66,
      phrase: say`${subject} can be used above line ${declared.line}, because a function declaration is hoisted whole.`,
    };
  const isDefinition = value.type === "function" && owner.scope?.kind === "top";
  // A change to it says whose it is, and has the value that the picture has.
  const isChanged = moment.all("change").some((each) => each.box === box && each.slot === name);
  if (!isOuter || isDefinition || name === "this") return [];
  if (isChanged) return { weight: 0, phrase: withScopes(moment, say``, name, box) };

  const inReach = scopeChain(moment.step, moment.call?.scope);
  const callers = moment.step.stack
    .slice(0, -1)
    .flatMap(({ scope }) => scopeChain(moment.step, scope));
  const rival =
    inReach.includes(owner) &&
    callers.find((each) => !inReach.includes(each) && each.site !== owner.site && has(each, name));
  if (declared?.isInLoop && !value.box && !rival) {
    const phrase = say`${subject} is ${moment.value(value)} by now. A ${code("var")} is one variable for the whole loop, which all of its functions share.`;
    return { weight: 88, phrase: withScopes(moment, phrase, name, box) };
  }
  const isTop = owner.scope?.kind === "top";
  const found = say`${subject} is found ${isTop ? "at" : "in"} ${moment.scope(owner)}`;
  const isNow = value.box ? "" : say`, where it is ${isTop && "now "}${moment.value(value)}`;
  const phrase = rival
    ? say`${found}${isNow}. A function looks where it was written, so the caller's ${code(name, rival.id, name)} does not count.`
    : say`${found}${isNow}.`;
  // What a function finds in a scope that is no longer running is what closures are about.
  const hasOutlived = !callers.includes(owner) && value.type !== "function";
  const weight = rival
    ? 88
    : (isTop ? !value.box && declared?.kind !== "const" : hasOutlived)
      ? 60
      : 12;
  return { weight, phrase: withScopes(moment, phrase, name, box) };
}

function propertyRemark(moment: Moment, read: PropertyRead): Remark | [] {
  const { object, key, path, found, value } = read;
  const owner = path.at(-1) as number;
  const subject = read.code === "this" ? moment.named(object) : code(cut(read.code), object.box);
  const search = { through: "prototypes", name: key, path, isFound: found !== "nowhere" } as const;
  if (found === "inherited") {
    const relation = path.length === 2 ? "its prototype" : "further along its chain of prototypes";
    const source = moment.box(owner) ? say`${marked(moment.object(owner), owner, key)}, ` : "";
    return {
      weight: 85,
      phrase: searched(
        say`${subject} has no ${code(key)} of its own, so it comes from ${source}${relation}.`,
        search,
      ),
    };
  }
  if (found === "nowhere" && object.type === "promise")
    return {
      weight: 85,
      phrase: say`${subject} is a promise, not the value in it, so its ${code(key)} is ${code("undefined")}.`,
    };
  if (found === "nowhere") {
    const phrase = say`${subject} has no ${/^\d+$/.test(key) && "item "}${code(key)}${path.length > 1 && ", and nor has any prototype"}, so reading it gives ${code("undefined")}.`;
    return { weight: 68, phrase: path.length > 1 ? searched(phrase, search) : phrase };
  }
  const member = code(/^\d+$/.test(key) ? `${read.code}[${key}]` : key, owner, key);
  const phrase = say`${member}${!/^\d+$/.test(key) && say` of ${subject}`} is ${value ? moment.value(value) : "an accessor"}.`;
  return value?.type === "function" || read.code === "arguments" ? [] : { weight: 15, phrase };
}

export function obstacleIn(
  moment: Moment,
  { reason, code: text, value, key = "", box, declaredOn }: Obstacle,
): Phrase {
  const name = code(text, box, text);
  const [object, property] = [code(text, box), code(key, box, key)];
  switch (reason) {
    case "not ready":
      if (text === "this")
        return say`${name} is not ready until ${code("super()")} has been called.`;
      if (!box) return say`${name} is not ready: its declaration has not run.`;
      return withScopes(
        moment,
        say`${name} is not ready: its declaration${!!declaredOn && ` on line ${declaredOn}`} has not run.${hiding(moment, text, box)}`,
        text,
        box,
      );
    case "undeclared":
      return withScopes(moment, say`No scope in reach of this line has ${code(text)}.`, text);
    case "constant":
      return say`${name} is a ${code("const")}, so it cannot be given another value.`;
    case "no object":
      return say`${code(text)} is ${value && moment.value(value)}, so it has no ${key ? code(key) : "properties"}.`;
    case "not callable":
      return say`${code(text)} is ${value && moment.value(value)}, which cannot be called.`;
    case "frozen":
      return say`${object} is frozen, so ${property} cannot be set.`;
    case "read-only":
      return say`${property} of ${object} is read-only.`;
    case "primitive":
      return say`${object} is a ${value?.type}, not an object, and cannot be changed.`;
    case "no setter":
      return say`${property} of ${object} has a getter but no setter.`;
    case "not extensible":
      return say`${object} takes no new properties, so ${code(key)} cannot be added.`;
  }
}

/** Why an operator gave what it did, if its operands' types make that less than obvious. */
function conversion(
  operator: string,
  [left, right]: [Shown, Shown],
  { type }: Shown,
): Phrase | undefined {
  const sign = code(operator);
  const isMixed = left.type !== right.type;
  if (/^[=!]==?$/.test(operator)) {
    if (left.box && right.box)
      return left.box === right.box
        ? say`both sides are one and the same object`
        : say`they are two objects, and ${sign} does not look inside them`;
    if (left.text === "NaN" || right.text === "NaN")
      return say`${code("NaN")} equals nothing, not even itself`;
    if (!isMixed || [left, right].some((each) => each.type === "undefined" || each.type === "null"))
      return isMixed && operator.length === 2 && !left.box && !right.box
        ? say`to ${sign}, ${code("null")} and ${code("undefined")} equal only each other`
        : undefined;
    return operator.length === 2
      ? say`${sign} converts values of different types before it compares them`
      : say`${sign} never converts, and the types differ`;
  }
  if (operator === "+" && type === "string")
    return left.box || right.box
      ? say`${sign} turns an object into text, and then joins`
      : [left, right].some(({ text }) => /^"[\d.]*"$|^undefined$/.test(text))
        ? say`with a string on either side, ${sign} joins text`
        : undefined;
  const areStrings = left.type === "string" && right.type === "string";
  if (/^[<>]=?$/.test(operator) && areStrings)
    return say`strings are compared character by character`;
  const isNumeric = [left, right].every((each) => each.type === "number" || each.type === "bigint");
  return isNumeric || (left.box && right.box && type === "boolean")
    ? undefined
    : say`${sign} converts its operands first`;
}

function consequence({ use, value }: Result): Phrase | undefined {
  const isFalsy = !value.box && /^(false|-?0n?|""|null|undefined|NaN)$/.test(value.text);
  const counts = value.type !== "boolean" && `, which counts as ${!isFalsy}`;
  if (use === "loop") return say`${counts}, so the loop ${isFalsy ? "ends" : "goes on"}`;
  if (use === "if")
    return say`${counts}, so the ${code("if")} ${isFalsy ? "skips" : "takes"} its branch`;
  return use === "?"
    ? say`${counts}, so the value after ${code(isFalsy ? ":" : "?")} is chosen`
    : undefined;
}

/** What people expect of these, and do not get. */
function builtInNote({ builtIn = "", code: text, use }: Result): Phrase | undefined {
  if (/^Array\.(sort|toSorted)$/.test(builtIn) && /\(\s*\)$/.test(text))
    return say`With no function to compare by, ${code("sort")} compares items as text.`;
  if (builtIn === "Array.map" && text.endsWith("(parseInt)"))
    return say`${code("map")} also passes each index, which ${code("parseInt")} takes as the base.`;
  const isPure = /^(String\.|Array\.(concat|filter|slice|to[A-Z]))/.test(builtIn);
  return isPure && use === "statement"
    ? say`${code(text)} gives its result and changes nothing. Nothing keeps the result.`
    : undefined;
}

function resultRemark(moment: Moment, result: Result): Remark | [] {
  const { operator, operands, value, use, target, builtIn } = result;
  const note = builtInNote(result);
  if (note) return { weight: 80, phrase: note };
  if (target) {
    if (target.endsWith(".prototype") && value.box)
      return {
        weight: 70,
        phrase: say`${code(target, value.box)} is now another object. Only objects that are made from now on inherit from it.`,
      };
    const isPlain =
      operator === "=" && moment.all("obstacle").length === 0 && moment.all("change").length === 0;
    return isPlain
      ? { weight: 40, phrase: say`${code(target)} is assigned ${moment.named(value, target)}.` }
      : [];
  }
  if ((use === "statement" || builtIn) && value.type === "undefined") return [];
  if (use === "statement" && value.type === "promise") return [];
  const isCall = !operator && result.code.endsWith(")");
  // The sentence for the return gives the same value.
  const isLast = moment.step.event === "return" && result === moment.all("result").at(-1);
  if (isLast && isCall && moment.all("outcome").some((each) => each.value.text === value.text))
    return [];
  const sides =
    operands?.every(({ box }) => !box) && operands.map(({ text }) => text).join(` ${operator} `);
  const worked =
    sides &&
    sides.replaceAll(/[\s'"]/g, "") !== result.code.replaceAll(/[\s'"]/g, "") &&
    say`, here ${code(sides)},`;
  const fact = say`${code(cut(result.code))}${worked} ${isCall ? "gives" : "is"} ${moment.value(value)}${consequence(result)}`;
  const isInexact =
    operands &&
    /^[-+*]$/.test(operator ?? "") &&
    /\.\d*(0{9}|9{9})/.test(value.text) &&
    value.type === "number";
  const isNullsType = operator === "typeof" && /^typeof[ (]+null\b/.test(result.code);
  const why = isNullsType
    ? say`a mistake in the first JavaScript, which has been kept`
    : isInexact
      ? say`most decimal fractions cannot be held exactly`
      : operator && operands && conversion(operator, operands as [Shown, Shown], value);
  if (why)
    return {
      weight: 65,
      phrase: say`${fact}: ${why}.`,
    };
  const weight = consequence(result)
    ? 50
    : result.isReturned && moment.step.event !== "return"
      ? 35
      : operator
        ? 30
        : isCall
          ? builtIn && use
            ? 12
            : 28
          : 10;
  return { weight, phrase: say`${fact}.` };
}

const notices: Record<string, Phrase> = {
  "bare return": say`The line break ends this ${code("return")}, so what follows is not returned.`,
  "fall through": say`There was no ${code("break")}, so the run falls through into the next case.`,
  "finished generator": say`The generator has already finished, so it has nothing more to give.`,
  "no callback": say`A timer needs a function, and this one was not given any. A call between its brackets runs at once.`,
  finally: say`The result is decided, but the ${code("finally")} block runs before the call returns.`,
};

export function readRemarks(moment: Moment): Remark[] {
  return moment.effects.flatMap((effect): Remark | [] => {
    if (effect.kind === "name") return nameRemark(moment, effect);
    if (effect.kind === "property") return propertyRemark(moment, effect);
    if (effect.kind === "notice")
      return notices[effect.of]
        ? {
            weight: 95,
            phrase: notices[effect.of] as Phrase,
            isLast: effect.of !== "finished generator",
          }
        : [];
    if (effect.kind === "result") return resultRemark(moment, effect);
    if (
      effect.kind !== "obstacle" ||
      (moment.step.event === "throw" && effect === moment.all("obstacle").at(-1))
    )
      return [];
    if (effect.reason === "undeclared") return { weight: 64, phrase: obstacleIn(moment, effect) };
    return {
      weight: 100,
      phrase: say`${obstacleIn(moment, effect)} Sloppy code ignores the assignment, with no error.`,
    };
  });
}
