import { listed } from "@incerta/core/internal";
import type { ColumnRanking, MutualInformationMatrix, PairInformation } from "@incerta/infotheory";
import type { Outcome, Table } from "../../finding/types.js";
import {
  bounded,
  boundsText,
  counted,
  plain,
  pValue,
  type Estimate,
  type Writing,
} from "../../finding/figures.js";

type Found = MutualInformationMatrix | ColumnRanking;

function pairsOf(found: Found): readonly PairInformation[] {
  if ("pairs" in found) return found.pairs;
  return found.ranking.map(({ column, ...rest }) => ({ columns: [column, found.target], ...rest }));
}

function pairTable(
  pairs: readonly PairInformation[],
  { unit, seed }: Found,
  writing: Writing,
): Table {
  const tested = seed === undefined ? [] : ["p-value"];
  return {
    caption: "How much each column tells about the other. 0 is nothing.",
    header: ["column", "with", `mutual information (${unit})`, ...tested, "estimator"],
    rows: pairs.map(({ columns, value, pValue: p, estimator }) => [
      ...columns,
      plain(value, writing, "number", 3),
      ...(p === undefined ? [] : [pValue(p, writing)]),
      estimator,
    ]),
  };
}

function columnTable({ summaries, unit }: Found): Table {
  return {
    caption: "How each column was treated, and how much it varies.",
    header: ["column", "treated as", "values", `entropy (${unit})`, "estimator"],
    rows: summaries.map(({ name, kind, bins, distinct, entropy, estimator }) => [
      name,
      bins === undefined ? kind : `${kind} in ${counted(bins, "bin")}`,
      distinct,
      entropy,
      estimator,
    ]),
  };
}

function headlineOf(
  found: Found,
  strongest: PairInformation | undefined,
  writing: Writing,
  bounds?: Estimate,
): string {
  function amount(value: number): string {
    const figures = bounds && bounded(bounds, writing);
    const text = String(figures?.[0] ?? plain(value, writing, "number", 3));
    const unit = text === "1" ? found.unit.replace(/s$/, "") : found.unit;
    if (!figures) return `${text} ${unit}`;
    const outside = value < figures[1].value || value > figures[2].value;
    return `${text} ${unit}${outside ? " as counted" : ""} (${outside ? "without the bias of counting, " : ""}${boundsText(figures, {})})`;
  }
  const rows = counted(found.n, "observation");
  if (found.summaries.length === 1) {
    const [{ name, entropy }] = found.summaries;
    return `The entropy of ${name} is ${amount(entropy)}, from ${rows}.`;
  }
  if (!strongest || !(strongest.value > 0)) return `No dependence shows in ${rows}.`;
  const [first, second] = strongest.columns;
  if (bounds?.low === 0)
    return `No dependence is clear in ${rows}. The strongest, between ${first} and ${second}, is ${amount(strongest.value)}.`;
  return "target" in found
    ? `${first} tells most about ${second}: ${amount(strongest.value)}, from ${rows}.`
    : `The strongest dependence is between ${first} and ${second}: ${amount(strongest.value)}, from ${rows}.`;
}

export function describeInformation(
  found: Found,
  {
    top,
    notes,
    warnings,
    data,
    ...writing
  }: Pick<Outcome, "notes" | "warnings" | "data"> & Writing & { readonly top: number },
  boundsOn: (columns: readonly string[], estimate: number) => Estimate | undefined,
): Outcome {
  const { unit, n, summaries, seed } = found;
  const pairs = pairsOf(found);
  const names = (holds: (summary: Found["summaries"][number]) => boolean) =>
    summaries.filter(holds).map(({ name }) => name);
  // An identifier would head the list and say nothing, so it is shown only for want of other pairs.
  const identifiers = new Set(names(({ identifier }) => identifier));
  const telling = pairs.filter(({ columns }) => !columns.some((c) => identifiers.has(c)));
  const shown = (telling.length > 0 ? telling : pairs).slice(0, top);

  const more = [
    summaries.some(({ estimator }) => estimator === "kraskov") &&
      "A measurement's entropy is differential: it depends on the column's unit, and can be negative.",
    telling.length > 0 &&
      telling.length < pairs.length &&
      `Pairs with ${listed([...identifiers])} are not listed.`,
    shown.length < pairs.length &&
      `The list has ${shown.length} of the ${pairs.length} pairs; the JSON and the saved table have all.`,
    seed !== undefined && `Seed ${seed}.`,
  ].filter((note) => typeof note === "string");
  return {
    json: {
      unit,
      n,
      entropy: Object.fromEntries(summaries.map(({ name, entropy }) => [name, entropy])),
      mutualInformation: pairs,
      categories: names(({ kind }) => kind === "category"),
      measurements: names(({ kind }) => kind === "measurement"),
      summaries,
      ...("target" in found && { target: found.target }),
      seed,
    },
    headline: headlineOf(
      found,
      shown[0],
      writing,
      summaries.length === 1
        ? boundsOn([summaries[0].name], summaries[0].entropy)
        : shown[0] && boundsOn(shown[0].columns, shown[0].value),
    ),
    tables: [columnTable(found), ...(shown.length > 0 ? [pairTable(shown, found, writing)] : [])],
    charts: (plot) => [
      [
        "How much the columns tell about each other.",
        () => {
          if ("target" in found && shown.length > 0) {
            const ranking = shown.map(({ columns: [column], value }) => ({ column, value }));
            return plot.plotMutualInformation({ target: found.target, ranking, unit });
          }
          const { columns, values } =
            "values" in found
              ? found
              : { columns: [found.target], values: [[summaries[0].entropy]] };
          const kept = columns.flatMap((name, j) =>
            telling.length > 0 && identifiers.has(name) ? [] : j,
          );
          const among = <Item>(items: readonly Item[]) => kept.map((j) => items[j]);
          return plot.plotMutualInformation({
            columns: among(columns),
            values: among(values).map(among),
            unit,
          });
        },
      ],
    ],
    method:
      "Categories are counted, and measurements are estimated from their nearest neighbours (Kraskov's method) unless they are put in bins. The headline's bounds, where it has any, are the jackknife's, which take off the bias of counting.",
    assumptions: ["The rows are independent."],
    data,
    mainTable: () => (pairs.length > 0 ? pairTable(pairs, found, writing) : columnTable(found)),
    seed,
    notes: [...notes, ...more],
    warnings,
  };
}
