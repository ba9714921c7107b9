// What is printed on probability paper before anything is plotted: a minor grid, and the line at
// 1 - 1/e = 63.2%, which a Weibull fit crosses at its scale, the characteristic life.
import type { Scale } from "./axes.js";
import type { Mark } from "./figure.js";

const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** The least pixels between two lines of the grid. */
const GAP = 2;

/** 1 to 9 times each power of ten from `first` to `last`, but for decades in which they would crowd. */
function decades(scale: Scale, first: number, last: number, place: (value: number) => number) {
  return Array.from({ length: last - first + 1 }, (_, i) => 10 ** (first + i)).flatMap((power) => {
    const values = DIGITS.map((digit) => place(digit * power));
    const gap = Math.abs(scale.share(values[8]) - scale.share(values[7])) * scale.length;
    return gap >= GAP ? values : [];
  });
}

export function paperRuling(x: Scale, y: Scale): Mark[] {
  const { paper } = y.axis;
  if (!paper) return [];
  const guide = { kind: "rule", color: "grey", thin: true, tooltip: false } as const;
  const grid = { ...guide, role: "minor grid", opacity: 0.13 };
  const [first, last] = x.domain.map((end) => Math.floor(Math.log10(end)));
  const height = paper.y(-Math.expm1(-1));
  // Lines rise to the right, so the label is clear of them at the left.
  const label = { x: [x.domain[0]], y: [y.valueAt(y.share(height) + 8 / y.length)] };
  return [
    { ...grid, y: decades(y, -9, -1, (share) => paper.y(share)) },
    ...(x.axis.log ? [{ ...grid, x: decades(x, first, last, Number) }] : []),
    { ...guide, role: "characteristic life", dashed: true, y: [height] },
    {
      kind: "text",
      role: "characteristic label",
      color: "ink",
      align: "left",
      text: ["63.2%"],
      ...label,
    },
  ];
}
