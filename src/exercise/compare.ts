import { attempt, Mismatch, quote, type Attempt } from "./failure.ts";
import { host } from "./host.ts";
import { shortestFailure, type Sequence } from "./search.ts";
import { hasContents, show } from "./values.ts";

/** For each parameter, the values to try. */
type Choices<Args extends unknown[]> = { [Index in keyof Args]: readonly Args[Index][] };

interface Call {
  act: (...args: never[]) => unknown;
  args: unknown[];
}

export interface Comparison<Yours, Model, Given extends unknown[]> {
  /** Makes the thing under test. */
  yours: (...args: Given) => Yours;
  /** Makes something that behaves as the task says, in the plainest way. */
  model: (...args: NoInfer<Given>) => Model;
  /** The values to try for each parameter of those two. */
  given?: Choices<Given>;
  /** What can be done to either. Both must return the same contents, or both must throw. */
  steps: (
    step: <Args extends unknown[]>(
      act: (subject: Yours | Model, ...args: Args) => unknown,
      ...choices: Choices<Args>
    ) => Call[],
  ) => Call[][];
}

/** Takes the same steps with an answer and a model, and fails with the shortest way to differ. */
export function compareWithModel<Yours, Model, Given extends unknown[] = []>({
  yours,
  model,
  given,
  steps,
}: Comparison<Yours, Model, Given>): void {
  const kinds = steps(callsOf as Parameters<typeof steps>[0]);
  const starts = callsOf(yours as Call["act"], ...(given ?? []));
  const [first] = kinds.flat();
  if (!first || [starts, ...kinds].some((calls) => calls.length === 0)) {
    throw new TypeError("compareWithModel needs a step, and a value for each parameter.");
  }

  function difference({ start, calls }: Sequence<Call>): Difference | undefined {
    const trusted = model(...(start.args as Given));
    const made = attempt(() => yours(...(start.args as Given)));
    if ("error" in made) return { played: 0, expected: "no throw", got: made };
    for (const [index, { act, args }] of calls.entries()) {
      const wanted = attempt(() => Reflect.apply(act, undefined, [trusted, ...args]));
      if ("value" in wanted) refuseUnreadable(wanted.value);
      const got = attempt(() => Reflect.apply(act, undefined, [made.value, ...args]));
      if (agree(got, wanted)) continue;
      const expected = "value" in wanted ? show(wanted.value) : `a throw of ${kindOf(wanted).name}`;
      return { played: index + 1, expected, got };
    }
    return undefined;
  }

  const search = (): Sequence<Call> | undefined =>
    shortestFailure(starts, kinds, (each) => difference(each)?.played);
  const sequence = host?.unrecorded ? host.unrecorded(search) : search();
  if (!sequence) return;
  const { subject: name = "subject" } = first.act as { subject?: string };
  const lines = [
    `const ${name} = ${quote(yours as Call["act"], sequence.start.args.map(show))}`,
    ...sequence.calls.map(({ act, args }) => quote(act, [name, ...args.map(show)])),
  ];
  // State that outlives one sequence, as in a module's variable, can make a replay go differently.
  const { played, expected, got, received } = difference(sequence) ?? unrepeatable(sequence);
  const shown = lines.slice(0, played + 1).map((line) => `${line};`);
  throw new Mismatch(shown, expected, got, received);
}

interface Difference {
  /** How many calls it took. */
  played: number;
  expected: string;
  got: Attempt;
  /** Words to show in place of `got`. */
  received?: string;
}

function unrepeatable({ calls }: Sequence<Call>): Difference {
  const received = "different results when the calls were repeated";
  const expected = "the same result each time";
  return { played: calls.length, expected, got: { value: received }, received };
}

/** One call for every combination of the choices. */
function callsOf(act: Call["act"], ...choices: (readonly unknown[])[]): Call[] {
  let lists: unknown[][] = [[]];
  for (const values of choices) lists = lists.flatMap((list) => values.map((v) => [...list, v]));
  return lists.map((args) => ({ act, args }));
}

/** Any two of these look alike, so a step that returned one could never fail. */
function refuseUnreadable(value: unknown): void {
  if (!/Promise|Generator/.test(Object.prototype.toString.call(value))) return;
  throw new TypeError("A step must return contents to compare, not a promise or a generator.");
}

function agree(got: Attempt, wanted: Attempt): boolean {
  if ("value" in wanted) return "value" in got && hasContents(got.value, wanted.value);
  return "error" in got && got.error instanceof kindOf(wanted);
}

/** Errors are compared by class alone, so an answer may word its message as it likes. */
function kindOf({ error }: { error: unknown }): ErrorConstructor {
  return error instanceof Error ? (error.constructor as ErrorConstructor) : Error;
}
