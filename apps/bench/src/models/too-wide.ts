// Models that no exact answer fits in the default limit, each for a reason of its own.
import {
  allDifferent,
  chance,
  count,
  dice,
  die,
  fold,
  ifElse,
  joint,
  keepHighest,
  type Variable,
} from "@incerta/inference";

function grid(side: number) {
  const cells: Variable<boolean>[] = [];
  for (let i = 0; i < side * side; i++) {
    const [left, above] = [i % side ? cells[i - 1] : chance(0.5), cells[i - side] ?? chance(0.5)];
    cells.push(ifElse(left.xor(above), chance(0.8), chance(0.3)));
  }
  return cells[cells.length - 1];
}

type Die = Variable<number>;
const pairs = (all: Die[], test: (a: Die, b: Die) => Variable<boolean>) =>
  all.flatMap((a, i) => all.slice(0, i).map((b) => test(a, b)));

export const tooWide: Record<string, () => Variable<unknown>> = {
  grid: () => grid(100),
  product: () => dice(40, 100).reduce((a, b) => a.multiply(b)),
  "equal-pairs": () => count(pairs(dice(40, 6), (a, b) => a.eq(b))),
  queens() {
    const rows = dice(30, 30);
    const lines = [0, 1, -1].map((slope) => allDifferent(rows.map((row, i) => row.add(slope * i))));
    return joint(rows).given(lines);
  },
  times: () => die(6).times(1e9),
  quotient: () => die(8000).divide(die(8000)),
  joint: () => joint(dice(9, 6)),
  text: () => fold(dice(40, 6), (text, face) => text + face, { initial: "" }),
  pool: () => keepHighest(dice(100, 100), 50, { total: false }),
};
