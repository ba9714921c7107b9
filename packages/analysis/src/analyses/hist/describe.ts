import type { Axis, Histogram } from "@incerta/bootstrap";
import type { Cell, Outcome } from "../../finding/types.js";
import { among, counted, plain, within, type Writing } from "../../finding/figures.js";

/** The most bins that are shown. The JSON and the main table have them all. */
const MOST_PRINTED = 500;

function headerOf(axis: Axis, j: number, alone: boolean): string[] {
  const name = axis.name ?? `axis ${j + 1}`;
  return axis.kind === "category"
    ? [name]
    : alone
      ? ["low", "high"]
      : [`${name} low`, `${name} high`];
}

/** The cells that say which bin lies at an index of the flat arrays. */
function placeOf(axes: readonly Axis[], edges: readonly Cell[][], index: number): Cell[] {
  return axes.reduceRight<Cell[]>((later, axis, j) => {
    const bin = index % axis.bins;
    index = Math.floor(index / axis.bins);
    return [
      ...(axis.kind === "category" ? [String(axis.categories[bin])] : edges[j].slice(bin, bin + 2)),
      ...later,
    ];
  }, []);
}

/** What `hist` and `merge` say of a histogram. `origin` completes "... rows of ...". */
export function describeHistogram(
  made: Histogram,
  origin: string,
  notes: readonly string[],
  readingWarnings: readonly string[],
  writing: Writing,
  noun = "row",
): Outcome {
  const { axes, entries, replicateCount } = made;
  const [counts, std] = [made.nominal(), made.std()];
  const alone = axes.length === 1;
  const perAxis = <Part>(part: (axis: Axis, j: number) => Part) =>
    alone ? part(axes[0], 0) : axes.map(part);
  const flows = axes.map((axis, j) => {
    const line = made.project(j);
    return {
      underflow: axis.kind === "category" ? 0 : line.bin(-1).nominal,
      overflow: line.bin(axis.bins).nominal,
    };
  });
  const outside = flows.flatMap(({ underflow, overflow }, j) => {
    const name = axes[j].name ?? `axis ${j + 1}`;
    if (underflow === 0 && overflow === 0) return [];
    return axes[j].kind === "category"
      ? `Outside the bins of ${name}: ${plain(overflow, {})} with another label.`
      : `Outside the bins of ${name}: ${plain(underflow, {})} below, and ${plain(overflow, {})} at the top edge or above.`;
  });
  const warnings =
    entries === 0
      ? [...readingWarnings, `There are no ${noun}s, so every bin is empty.`]
      : readingWarnings;
  const header = [...axes.flatMap((axis, j) => headerOf(axis, j, alone)), "count", "std"];
  const edges = axes.map((axis) =>
    axis.kind === "category" ? [] : axis.edges.map(among(axis.edges)),
  );
  const listing = (size: number) => ({
    caption: "The count in each bin, with its standard deviation over the replicates.",
    header,
    rows: Array.from(counts.subarray(0, size), (count, i) => [
      ...placeOf(axes, edges, i),
      Number.isInteger(count) ? count : within(count, std[i], writing),
      within(std[i], std[i], writing),
    ]),
  });
  const cut =
    counts.length > MOST_PRINTED
      ? [`The first ${MOST_PRINTED} bins are shown. The JSON and the saved table have them all.`]
      : [];
  return {
    json: {
      edges: perAxis((axis) => (axis.kind === "category" ? null : axis.edges)),
      ...(axes.some(({ kind }) => kind === "category") && {
        categories: perAxis((axis) => (axis.kind === "category" ? axis.categories : null)),
      }),
      counts,
      std,
      shape: made.shape(),
      underflow: perAxis((_, j) => flows[j].underflow),
      overflow: perAxis((_, j) => flows[j].overflow),
      entries,
      replicates: replicateCount,
      seed: made.seed,
    },
    headline: `${counted(entries, noun)} of ${origin} ${entries === 1 ? "fills" : "fill"} ${alone ? counted(axes[0].bins, "bin") : `${made.shape().join(" by ")} bins`}, with errors from ${counted(replicateCount, "Poisson replicate")}.`,
    tables: [listing(MOST_PRINTED)],
    mainTable: () => listing(counts.length),
    stored: () => made.toJSON(),
    seed: made.seed,
    charts: ({ gridCharts, plotHistogram }) => [
      [
        "The count in each bin, with the range of its replicates.",
        () =>
          alone
            ? plotHistogram(made, { style: "bars" })
            : gridCharts(
                axes.map((_, j) => plotHistogram(made.project(j), { style: "bars" })),
                { title: "Each axis, summed over the others" },
              ),
      ],
    ],
    method:
      "Each record takes a Poisson weight in every replicate, and a bin's error is its spread over the replicates.",
    assumptions: ["Records are independent, unless they share an id."],
    notes: [...cut, ...outside, ...notes],
    warnings,
  };
}
