import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { MOST_ROWS, rowBars } from "../distributions/bars.js";
import { extent, places, rowsHeight, type Figure, type Mark } from "../chart/figure/figure.js";
import { numberText } from "../chart/figure/text.js";

/** What a chart reads of a result of `mutualInformationMatrix`. */
interface InformationMatrixLike {
  /** The names of the rows and the columns. */
  readonly columns: readonly string[];
  /** The information of each pair, with the entropies on the diagonal. */
  readonly values: readonly ArrayLike<number>[];
  /** The name of the unit. */
  readonly unit: string;
}

/** What a chart reads of a result of `rankColumns`. */
interface ColumnRankingLike {
  /** The column that is to be told about. */
  readonly target: string;
  /** What each other column tells, the most first. */
  readonly ranking: readonly { readonly column: string; readonly value: number }[];
  /** The name of the unit. */
  readonly unit: string;
}

const CALLER = "plotMutualInformation";
const MOST_COLUMNS = 40;
/** Cells in a wider table are too small for their figures. */
const MOST_LABELLED = 12;
// In pixels: the narrowest cell that holds a figure, and about what the names and the scale take.
const NARROWEST_LABELLED = 36;
const BESIDE = 195;

const amountText = (value: number) =>
  value > 0 && value < 0.001 ? "<0.001" : numberText(Number(value.toFixed(3)), 3);

/** The columns with the strongest tie to another, in their own order. */
function strongest({ columns, values }: InformationMatrixLike): number[] {
  const ties = columns.map(
    (_, i) => extent([Array.from(values[i]).filter((_, j) => j !== i), [0]])[1],
  );
  const order = columns.map((_, i) => i).sort((a, b) => ties[b] - ties[a]);
  return order.slice(0, MOST_COLUMNS).sort((a, b) => a - b);
}

/** The top of the scale. It is at least one bit, so that weak ties look weak even with no strong one. */
function scaleTop(values: readonly number[], unit: string): number {
  const base = { nats: Math.E, hartleys: 10 }[unit] ?? Number(/^base-(\S+)/.exec(unit)?.[1] ?? 2);
  return extent([values, [1 / Math.log2(base)]])[1];
}

function rankingFigure({ target, ranking, unit }: ColumnRankingLike): Figure {
  const rows = ranking.slice(0, MOST_ROWS);
  const values = rows.map(({ value }) => value);
  const [x, y] = [values.map((value) => Math.max(value, 0)), places(rows.length)];
  const text = values.map(amountText);
  return {
    title: `What each column tells about ${target}`,
    notes:
      rows.length < ranking.length
        ? [`The first ${rows.length} of ${ranking.length} are shown.`]
        : [],
    x: { title: `Mutual information (${unit})`, low: 0, high: 1.12 * scaleTop(values, unit) },
    y: {
      title: "Column",
      categories: rows.length > 0 ? rows.map(({ column }) => column) : ["none"],
    },
    width: 440,
    height: rowsHeight(rows.length),
    marks: [
      rowBars(y, x),
      { kind: "text", role: "figures", color: "ink", align: "left", x, y, text },
    ],
  };
}

function matrixFigure(matrix: InformationMatrixLike, maxWidth = Infinity): Figure {
  const { columns, values, unit } = matrix;
  const size = columns.length;
  if (size === 0 || values.length !== size || values.some((row) => row.length !== size))
    throw new RangeError(
      `${CALLER}: values must have a row and a column for each name, and there must be a name.`,
    );
  const kept = strongest(matrix);
  const cells = kept.flatMap((i, y) => kept.map((j, x) => ({ x, y, value: values[i][j] })));
  const pairs = cells.filter(({ x, y, value }) => x !== y && Number.isFinite(value));
  const high = scaleTop(
    pairs.map(({ value }) => value),
    unit,
  );
  type Cells = typeof cells;
  const squares = (own: Cells) => ({
    kind: "rect" as const,
    x: own.map(({ x }) => x - 0.48),
    x2: own.map(({ x }) => x + 0.48),
    y: own.map(({ y }) => y - 0.48),
    y2: own.map(({ y }) => y + 0.48),
    tooltip: own.map(
      ({ x, y, value }) =>
        `${columns[kept[y]]}${x === y ? "" : ` and ${columns[kept[x]]}`}: ${amountText(value)} ${unit}`,
    ),
  });
  const dark = ({ x, y, value }: Cells[number]) => x !== y && value > 0.7 * high;
  const figures = (color: "ink" | "paper", own: Cells): Mark => ({
    kind: "text",
    role: "figures",
    color,
    x: own.map(({ x }) => x),
    y: own.map(({ y }) => y),
    text: own.map(({ value }) => amountText(value)),
  });
  const room = maxWidth - BESIDE;
  const labelled = kept.length <= Math.min(MOST_LABELLED, room / NARROWEST_LABELLED);
  const axis = { title: "Column", categories: kept.map((i) => String(columns[i])) };
  const side = labelled ? Math.max(160, 54 * kept.length) : Math.max(440, 17 * kept.length);
  return {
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
    height: Math.min(labelled ? 0.75 * side : side, Math.max(room, 17 * kept.length)),
    shade: { title: unit, high },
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
            figures("paper", cells.filter(dark)),
          ]
        : []),
    ],
  };
}

/**
 * Draws a matrix of mutual information as a heat map, or a ranking of columns as bars. The scale
 * runs to at least one bit. The diagonal, which is each column's entropy, is grey.
 *
 * @example
 * plotMutualInformation({ columns: ["a", "b"], values: [[1, 0.2], [0.2, 1]], unit: "bits" }).title; // => "Mutual information"
 */
export function plotMutualInformation(
  result: InformationMatrixLike | ColumnRankingLike,
  options: ChartOptions = {},
): Chart {
  checkOptions(CALLER, options);
  const wanted = "a result of mutualInformationMatrix or rankColumns";
  requireMembers(CALLER, result, ["unit"], wanted);
  requireMembers(CALLER, result, "ranking" in result ? ["target"] : ["columns", "values"], wanted);
  return figureChart(CALLER, options, ({ maxWidth }) =>
    "ranking" in result ? rankingFigure(result) : matrixFigure(result, maxWidth),
  );
}
