/** A way to begin, and the moves made from there. */
export interface Game<Move> {
  start: Move;
  moves: Move[];
}

/** Plays a game, and says after how many moves it went wrong, if it did. */
type Play<Move> = (game: Game<Move>) => number | undefined;

const maxGamesInFull = 5000;
const randomGames = 200;
const longestGame = 40;
const maxGamesToShrink = 20;

/**
 * Tries every short game, shortest first, and then long ones at random. The seed is fixed, so an
 * answer always gets the same verdict. Each kind of move is as likely, however many it holds.
 */
export function shortestFailure<Move>(
  starts: Move[],
  kinds: Move[][],
  play: Play<Move>,
): Game<Move> | undefined {
  const moves = kinds.flat();
  let games = starts.map((start): Game<Move> => ({ start, moves: [] }));
  for (let length = 0; length < longestGame; length++) {
    const failed = games.find((game) => play(game) !== undefined);
    if (failed) return failed;
    if (games.length * moves.length > maxGamesInFull) break;
    games = games.flatMap((game) =>
      moves.map((move) => ({ ...game, moves: [...game.moves, move] })),
    );
  }

  const pick = seededPicker();
  const failures: Game<Move>[] = [];
  for (let tried = 0; tried < randomGames && failures.length < maxGamesToShrink; tried++) {
    const game = {
      start: pick(starts),
      moves: Array.from({ length: longestGame }, () => pick(pick(kinds))),
    };
    if (play(game) !== undefined) failures.push(shrink(game, play));
  }
  return failures.sort((a, b) => a.moves.length - b.moves.length)[0];
}

/** Drops moves, one at a time or two together, for as long as the game still fails. */
function shrink<Move>(game: Game<Move>, play: Play<Move>): Game<Move> {
  const moves = game.moves.slice(0, play(game));
  for (const dropped of [2, 1]) {
    for (let index = 0; index + dropped <= moves.length; index++) {
      const shorter = { ...game, moves: moves.toSpliced(index, dropped) };
      if (play(shorter) !== undefined) return shrink(shorter, play);
    }
  }
  return { ...game, moves };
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
