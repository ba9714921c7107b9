import type { Scale } from "./axes.js";
import type { Mark } from "./figure.js";

/** The ends of level intervals: a cap on the chart, or an arrow at the edge beyond which the end lies. */
export function endMarks({ x, x2, y, color }: Mark, scale: Scale): Mark[] {
  const ends = Array.from(y!).flatMap((height, i) =>
    Number.isNaN(x![i]) || Number.isNaN(x2![i])
      ? []
      : [x![i], x2![i]].map((at) => ({ at, height, share: scale.share(at) })),
  );
  const off = ({ share }: (typeof ends)[number]) => share < -1e-9 || share > 1 + 1e-9;
  const [caps, arrows] = [ends.filter((end) => !off(end)), ends.filter(off)];
  const look = { kind: "point", color, tooltip: false } as const;
  return [
    {
      ...look,
      role: "caps",
      shape: "tick",
      x: caps.map(({ at }) => at),
      y: caps.map(({ height }) => height),
    },
    {
      ...{ ...look, role: "arrows", shape: "triangle-up", y: arrows.map(({ height }) => height) },
      x: arrows.map(({ share }) => scale.domain[Number(share > 0)]),
      angle: arrows.map(({ share }) => (share > 0 ? 90 : 270)),
    },
  ];
}
