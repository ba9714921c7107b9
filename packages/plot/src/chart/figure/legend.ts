import { lookUp } from "./axes.js";
import type { Mark } from "./figure.js";
import { oneLine, textWidth, wrapped } from "./text.js";
import { colorOf, SIZES, type Theme } from "./theme.js";

const SYMBOL_ROOM = 38;

const POINTS = {
  circle: "M-.5,0a.5,.5 0 1 0 1,0a.5,.5 0 1 0 -1,0Z",
  square: "M-.45,-.45h.9v.9h-.9Z",
  diamond: "M0,-.7L.7,0L0,.7L-.7,0Z",
  tick: "M-.1,-.7h.2v1.4h-.2Z",
  "triangle-up": "M0,-.5L.55,.45H-.55Z",
  "triangle-down": "M0,.5L.55,-.45H-.55Z",
};

function symbolOf({ kind, dashed, hollow, shape = "circle" }: Mark): string {
  // The hole is wound the other way.
  if (hollow && shape === "circle")
    return `${POINTS.circle}M-.3,0a.3,.3 0 1 1 .6,0a.3,.3 0 1 1 -.6,0Z`;
  if (kind === "point") return POINTS[shape];
  if (kind === "area" || kind === "rect") return "M-1,-.7h2v1.4h-2Z";
  return dashed ? "M-1,-.13h.8v.26h-.8ZM.2,-.13h.8v.26h-.8Z" : "M-1,-.13h2v.26h-2Z";
}

/** The most columns in which the entries fit the width, filled row by row. */
function columnsFor(labels: readonly string[][], width: number): number {
  const widths = labels.map(
    (lines) => Math.max(...lines.map((line) => textWidth(line, SIZES.label))) + SYMBOL_ROOM,
  );
  for (let columns = labels.length; columns > 1; columns--) {
    const widest = new Array<number>(columns).fill(0);
    widths.forEach((own, i) => (widest[i % columns] = Math.max(widest[i % columns], own)));
    if (widest.reduce((sum, own) => sum + own) <= width + 16) return columns;
  }
  return 1;
}

/** A layer that draws nothing but the legend, in which each entry looks like its mark. */
export function legendLayer(marks: readonly Mark[], theme: Theme, width: number) {
  const named = marks
    .filter(
      ({ legend }, i) => legend !== undefined && marks.findIndex((m) => m.legend === legend) === i,
    )
    .sort((a, b) => Number(a.rug ?? false) - Number(b.rug ?? false));
  if (named.length === 0) return [];
  const labels = named.map(({ legend }) => wrapped(legend!, width - 24, SIZES.label, 2));
  const legend = {
    title: null,
    description: `Legend: ${named.map(({ legend }) => oneLine(legend!)).join("; ")}`,
    orient: "bottom",
    direction: "horizontal",
    columns: columnsFor(labels, width),
    columnPadding: 16,
    rowPadding: 2,
    offset: 12,
    labelExpr: lookUp(
      labels.map((lines) => (lines.length > 1 ? lines : lines[0])),
      "datum.value",
    ),
    labelLimit: 0,
    symbolLimit: 0,
    symbolSize: 240,
    symbolStrokeWidth: 0,
  };
  const channel = (look: (mark: Mark) => string | number) => ({
    field: "entry",
    type: "ordinal",
    scale: { type: "ordinal", domain: named.map((_, i) => i), range: named.map(look) },
    legend,
  });
  return [
    {
      description: "legend",
      data: { values: [] },
      mark: { type: "point", filled: true, aria: false },
      encoding: {
        color: channel(({ color }) => colorOf(color, theme)),
        shape: channel(symbolOf),
        opacity: channel(({ opacity = 1 }) => opacity),
      },
    },
  ];
}
