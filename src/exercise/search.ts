/** The call that makes the subject, and the calls then made on it. */
export interface Sequence<Call> {
  start: Call;
  calls: Call[];
}

/** Runs a sequence, and returns the number of calls after which it failed, if it did. */
type Replay<Call> = (sequence: Sequence<Call>) => number | undefined;

const maxSequencesInFull = 5000;
const randomSequences = 200;
const longestSequence = 40;
const maxSequencesToShrink = 20;

/**
 * Tries every short sequence, shortest first, and then long ones at random. The seed is fixed, so an
 * answer always gets the same verdict. Each kind of call is as likely, however many it holds.
 */
export function shortestFailure<Call>(
  starts: Call[],
  kinds: Call[][],
  replay: Replay<Call>,
): Sequence<Call> | undefined {
  const calls = kinds.flat();
  let sequences = starts.map((start): Sequence<Call> => ({ start, calls: [] }));
  for (let length = 0; length < longestSequence; length++) {
    const failed = sequences.find((sequence) => replay(sequence) !== undefined);
    if (failed) return failed;
    if (sequences.length * calls.length > maxSequencesInFull) break;
    sequences = sequences.flatMap((sequence) =>
      calls.map((call) => ({ ...sequence, calls: [...sequence.calls, call] })),
    );
  }

  const pick = seededPicker();
  const failures: Sequence<Call>[] = [];
  for (let tried = 0; tried < randomSequences && failures.length < maxSequencesToShrink; tried++) {
    const sequence = {
      start: pick(starts),
      calls: Array.from({ length: longestSequence }, () => pick(pick(kinds))),
    };
    if (replay(sequence) !== undefined) failures.push(shrink(sequence, replay));
  }
  return failures.sort((a, b) => a.calls.length - b.calls.length)[0];
}

/** Drops calls, one at a time or two together, for as long as the sequence still fails. */
function shrink<Call>(sequence: Sequence<Call>, replay: Replay<Call>): Sequence<Call> {
  const calls = sequence.calls.slice(0, replay(sequence));
  for (const dropped of [2, 1]) {
    for (let index = 0; index + dropped <= calls.length; index++) {
      const shorter = { ...sequence, calls: calls.toSpliced(index, dropped) };
      if (replay(shorter) !== undefined) return shrink(shorter, replay);
    }
  }
  return { ...sequence, calls };
}

/** Park and Miller's generator, which is exact in floating point and so the same in every engine. */
function seededPicker(): <Item>(items: Item[]) => Item {
  const modulus = 2 ** 31 - 1;
  let state = 20_110_101;
  return <Item>(items: Item[]): Item => {
    state = (state * 48_271) % modulus;
    return items[Math.floor((state / modulus) * items.length)] as Item;
  };
}
