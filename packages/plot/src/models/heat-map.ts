import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { extent, type Figure, type Mark } from "../figure/figure.js";
import { numberText } from "../figure/text.js";

/** The mutual information of each pair of some columns. */
export interface InformationMatrixLike {
  readonly columns: readonly string[];
  readonly values: readonly ArrayLike<number>[];
  readonly unit: string;
}

const CALLER = "plotMutualInformation";
const MOST_COLUMNS = 40;
/** Cells in a wider table are too small for their figures. */
const MOST_LABELLED = 12;

/** The columns with the strongest tie to another, in their own order. */
function strongest({ columns, values }: InformationMatrixLike): number[] {
  const ties = columns.map(
    (_, i) => extent([Array.from(values[i]).filter((_, j) => j !== i), [0]])[1],
  );
  const order = columns.map((_, i) => i).sort((a, b) => ties[b] - ties[a]);
  return order.slice(0, MOST_COLUMNS).sort((a, b) => a - b);
}

/**
 * Draws a matrix of mutual information as a heat map. The diagonal, which is each column's entropy,
 * is grey, so that it does not drown the pairs.
 *
 * @example
 * plotMutualInformation({ columns: ["a", "b"], values: [[1, 0.2], [0.2, 1]], unit: "bits" }).title; // => "Mutual information"
 */
export function plotMutualInformation(
  matrix: InformationMatrixLike,
  options: ChartOptions = {},
): Chart {
  checkOptions(CALLER, options);
  requireMembers(CALLER, matrix, ["columns", "values", "unit"], "{ columns, values, unit }");
  const { columns, values, unit } = matrix;
  const size = columns.length;
  if (size === 0 || values.length !== size || values.some((row) => row.length !== size))
    throw new RangeError(
      `${CALLER}: values must have a row and a column for each name, and there must be a name.`,
    );
  const kept = strongest(matrix);
  const cells = kept.flatMap((i, y) => kept.map((j, x) => ({ x, y, value: values[i][j] })));
  const pairs = cells.filter(({ x, y, value }) => x !== y && Number.isFinite(value));
  const high = extent([pairs.map(({ value }) => value)], 0)[1];
  type Cells = typeof cells;
  const squares = (own: Cells) => ({
    kind: "rect" as const,
    x: own.map(({ x }) => x - 0.48),
    x2: own.map(({ x }) => x + 0.48),
    y: own.map(({ y }) => y - 0.48),
    y2: own.map(({ y }) => y + 0.48),
  });
  const dark = ({ x, y, value }: Cells[number]) => x !== y && high > 0 && value > 0.7 * high;
  const figures = (color: "ink" | "white", own: Cells): Mark => ({
    kind: "text",
    role: "figures",
    color,
    x: own.map(({ x }) => x),
    y: own.map(({ y }) => y),
    text: own.map(({ value }) =>
      value > 0 && value < 0.001 ? "<0.001" : numberText(Number(value.toFixed(3)), 3),
    ),
  });
  const labelled = kept.length <= MOST_LABELLED;
  const axis = { title: "Column", categories: kept.map((i) => String(columns[i])) };
  const side = labelled ? Math.max(160, 54 * kept.length) : Math.max(440, 17 * kept.length);
  const figure: Figure = {
    title: "Mutual information",
    notes: [
      labelled ? "The grey diagonal is each column's entropy." : "",
      kept.length < size
        ? `The ${kept.length} of ${size} columns with the strongest ties are shown.`
        : "",
    ],
    x: axis,
    y: axis,
    width: side,
    height: labelled ? 0.75 * side : side,
    shade: { title: unit, high: high > 0 ? high : 1 },
    marks: [
      {
        ...squares(cells.filter(({ x, y }) => x === y)),
        role: "diagonal",
        color: "grey",
        opacity: 0.3,
      },
      { ...squares(pairs), role: "pairs", color: 0, value: pairs.map(({ value }) => value) },
      ...(labelled
        ? [
            figures(
              "ink",
              cells.filter((cell) => !dark(cell)),
            ),
            figures("white", cells.filter(dark)),
          ]
        : []),
    ],
  };
  return figureChart(CALLER, options, () => figure);
}
