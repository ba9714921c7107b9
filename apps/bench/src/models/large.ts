// Models far beyond enumeration, as a user would write them. The conformance suite checks their answers.
import {
  allDifferent,
  chance,
  dice,
  explodingDie,
  fold,
  joint,
  keepHighest,
  max,
  noisyOr,
  standardDeck,
  sum,
  weights,
  type PlayingCard,
  type Variable,
} from "@incerta/inference";

export function hundredDice() {
  const all = dice(100, 6);
  return { total: sum(all), firstTen: sum(all.slice(0, 10)) };
}

export function maxAndSum() {
  const all = dice(30, 6);
  const [highest, total] = [max(all), sum(all)];
  return { highest, total, both: joint([highest, total]) };
}

const MOVES = [
  [0.8, 0.1, 0.1],
  [0.2, 0.7, 0.1],
  [0.1, 0.3, 0.6],
];
const EMISSIONS = [
  [0.5, 0.2, 0.2, 0.1],
  [0.1, 0.5, 0.1, 0.3],
  [0.2, 0.1, 0.4, 0.3],
];

export function hiddenChain(symbols: readonly number[]) {
  const draw = (row: readonly number[]) => weights(row.entries());
  const follow = (state: Variable<number>, rows: number[][]) =>
    state.switch(rows.map(draw).entries());
  const states = [draw([0.5, 0.3, 0.2])];
  while (states.length < symbols.length) states.push(follow(states[states.length - 1], MOVES));
  return { states, observed: states.map((state, t) => follow(state, EMISSIONS).eq(symbols[t])) };
}

export function manyCauses() {
  const numbers = Array.from({ length: 200 }, (_, i) => i + 1);
  const causes = numbers.map((i) => chance((1 + (i % 10)) / 1000));
  const effect = noisyOr(
    numbers.map((i) => [causes[i - 1], (1 + (i % 9)) / 10] as const),
    { leak: 0.01 },
  );
  return { causes, effect };
}

/** In two rows no path gains by going back, so each column follows from the one before. */
export function ladder(columns: number) {
  const edge = () => chance(0.9);
  let [top, bottom] = [chance(1), edge()];
  for (let column = 1; column < columns; column++) {
    const [upper, lower, rung] = [top.and(edge()), bottom.and(edge()), edge()];
    [top, bottom] = [upper.or(lower.and(rung)), lower.or(upper.and(rung))];
  }
  return bottom;
}

export const sharedBirthday = () => allDifferent(dice(23, 365)).not();
export const bestThreeOfTen = () => keepHighest(dice(10, 6), 3);
export const explodingPool = () =>
  keepHighest(explodingDie(10, { maxExtraRolls: 4 }).copies(10), 5);

/** A hand comes sorted by rank. */
function classOf(hand: readonly PlayingCard[]): string {
  let pairs = 0;
  for (let i = 1; i < 5; i++)
    for (let j = 0; j < i; j++) if (hand[i].rank === hand[j].rank) pairs++;
  if (pairs > 0)
    return ["one pair", "two pair", "three of a kind", "full house", "", "four of a kind"][
      pairs - 1
    ];
  const flush = hand.every((card) => card.suit === hand[0].suit);
  const straight = hand[4].rank - hand[0].rank === 4 || (hand[4].rank === 14 && hand[3].rank === 5);
  return straight ? (flush ? "straight flush" : "straight") : flush ? "flush" : "high card";
}

export const poker = () => standardDeck().deal(5).map(classOf);

export function longRun() {
  const flips = chance(0.5).copies(200);
  return fold(flips, (run, heads) => (heads ? run + 1 : 0), { initial: 0, absorbing: 10 }).eq(10);
}

export function overlappingSums() {
  const all = dice(60, 6);
  return { u: sum(all.slice(0, 40)), v: sum(all.slice(20)) };
}
