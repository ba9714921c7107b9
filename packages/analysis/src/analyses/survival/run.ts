import { DataError, NoEstimateError } from "@incerta/core";
import { withFileLocation } from "@incerta/io";
import { kaplanMeier, logRank, turnbull, type Label } from "@incerta/reliability";
import { labelledRecords } from "../../input/labelled.js";
import type { Run } from "../../running/analysis.js";
import { INDEPENDENT_UNITS, recordsEnd } from "../fit/describe.js";
import type { options } from "./declare.js";
import { byMode, figuresOf, groupOf, isExact, rowsByLabel } from "./groups.js";
import {
  aged,
  bounded,
  boundHeads,
  boundsText,
  counted,
  exact,
  inPercent,
  inUnit,
  plain,
  pText,
  type Estimate,
} from "../../finding/figures.js";

/** More groups than this are not charted, and have no log-rank test. */
const [MOST_CHARTED, MOST_TESTED] = [12, 1000];
/** Nor does the headline tell of more than this. */
const MOST_NAMED = 3;

export const run: Run<typeof options> = async ([input], settings, { progress }) => {
  const { by, level, age } = settings;
  const records = labelledRecords(await input.table(settings), settings, {
    labels: by ? [by] : [],
    mode: settings.mode,
  });
  const writing = { ...settings, timeUnit: records.timeUnit };
  const data = records.data as unknown as Record<string, Float64Array>;
  const rows = (data.time ?? data.lower).length;
  const labels = by ? (records.labels[by] as ArrayLike<Label>) : new Array<Label>(rows).fill("all");
  if (records.modes && !isExact(data))
    throw new DataError("`mode` needs exact or right-censored ages.", {
      source: records.table.source,
    });
  await progress("Estimating");
  // All the rows together come first, so that a bad one is named by its place in the file.
  if (by) withFileLocation(records.table, () => (isExact(data) ? kaplanMeier : turnbull)(data));
  const groups = withFileLocation(records.table, () =>
    rowsByLabel(labels).map(([label, own]) => groupOf(label, data, own, records.modes)),
  );
  const least = groups.reduce((least, { estimate }) => Math.min(least, estimate.oldest), Infinity);
  const restrict = settings.restrict ?? least;
  const figures = groups.map((group) => figuresOf(group, restrict, settings));
  const warnings = [
    ...records.warnings,
    ...groups.flatMap(({ label, estimate }) =>
      estimate.warnings.map((text) => (by ? `${label}: ${text}` : text)),
    ),
  ];
  const beyond = groups.filter(
    ({ estimate }) =>
      estimate.oldest < Math.max(restrict, ...(age ?? [])) && estimate.sf(estimate.oldest) > 0,
  );
  if (beyond.length > 0)
    warnings.push(recordsEnd(beyond[0].estimate.oldest, by && String(beyond[0].label)));
  const spared = groups.find(({ estimate }) => !(estimate.times[0] < restrict));
  if (spared)
    warnings.push(
      `No unit${by ? ` of ${spared.label}` : ""} failed within age ${plain(restrict, {}, "age", 6)}, so the bounds on its restricted mean have no width, and show nothing.`,
    );
  let test = null;
  try {
    if (groups.length > 1 && groups.length <= MOST_TESTED && isExact(data))
      test = logRank(data, { group: labels });
  } catch (error) {
    if (!(error instanceof NoEstimateError)) throw error;
    warnings.push(error.message.replace("logRank:", "There is no log-rank test:"));
  }

  const [first] = figures;
  const heads = boundHeads(settings);
  const cells = (bounds: Estimate) => bounded(bounds, writing);
  /** When half of a group have failed, or else how many outlive its records. */
  function outlook(i: number, brief: boolean): string {
    const [{ median }, { estimate: curve }] = [figures[i], groups[i]];
    if (median.estimate !== null) {
      const [estimate, low, high] = cells(median);
      const upper = median.high === null ? { ...high, toString: () => "beyond the records" } : high;
      const range =
        median.low === null ? "" : ` (${boundsText([estimate, low, upper], writing, brief)})`;
      return `half fail by ${aged(estimate, writing)}${range}`;
    }
    const [last] = figuresOf(groups[i], restrict, { ...settings, age: [curve.oldest] }).reliability;
    const shares = inPercent(last, writing);
    const range = last.low === null ? "" : ` (${boundsText(shares, writing, brief)})`;
    return `${shares[0]}${range} outlive ${aged(plain(curve.oldest, {}, "age", 6), writing)}, where the records end`;
  }
  const outlooks =
    groups.length > MOST_NAMED
      ? []
      : groups.map(({ label }, i) => ` In ${label}, ${outlook(i, i > 0)}.`);
  const verdict =
    test &&
    `: ${test.pValue < 1 - level ? "their lives differ" : "no evidence that their lives differ"} (log-rank ${pText(test.pValue, writing)})`;
  const name = by ?? "group";
  const atAges = figures.flatMap(({ label, reliability }) =>
    reliability.map((at) => [String(label), exact(at.age), ...cells(at)]),
  );
  const ofModes = figures.flatMap(({ label, incidence }) =>
    Object.entries(incidence ?? {}).flatMap(([mode, all]) =>
      all.map((at) => [String(label), mode, exact(at.age), ...cells(at)]),
    ),
  );
  const charted = groups.slice(0, MOST_CHARTED);
  const xLabel = records.timeLabel;
  return {
    json: { groups: figures, restrict, level, logRank: test, columns: records.used },
    headline:
      groups.length === 1
        ? `Of ${counted(first.n, "unit")} with ${counted(first.failures, "failure")}, ${outlook(0, false)}.`
        : `${counted(groups.length, "group")} by ${by}${verdict ?? ""}.${outlooks.join("")}`,
    tables: [
      {
        caption:
          "The age by which half fail, and the mean life within the records. A figure that they cannot give is none.",
        header: [
          name,
          "units",
          "failures",
          inUnit("median", writing),
          ...heads,
          "restricted mean",
          ...heads.map((head) => `mean's ${head}`),
        ],
        rows: figures.map(({ label, n, failures, median, restrictedMean }) => [
          String(label),
          n,
          failures,
          ...cells(median),
          ...cells(restrictedMean),
        ]),
      },
      {
        caption: "The share of units that outlive each age.",
        header: [name, inUnit("age", writing), "reliability", ...heads],
        rows: atAges,
      },
      {
        caption: "The share of units that each mode has failed by each age.",
        header: [name, "mode", inUnit("age", writing), "share failed", ...heads],
        rows: ofModes,
      },
    ].filter(({ rows }) => rows.length > 0),
    charts: ({ plotIncidence, plotSurvivalByGroup }) => [
      [
        "The share of units that outlive each age. A tick marks a unit that was last seen running.",
        () => plotSurvivalByGroup(charted, { level, xLabel }),
      ],
      ...charted.flatMap(({ label, causes }) =>
        causes
          ? [
              [
                "The share of units that each mode has failed, by age.",
                () =>
                  plotIncidence(
                    { ...causes, incidence: Object.fromEntries(byMode(causes.incidence)) },
                    { xLabel, subtitle: by && `${by}: ${label}` },
                  ),
              ] as const,
            ]
          : [],
      ),
    ],
    method: `${isExact(data) ? "Kaplan and Meier's" : "Turnbull's"} estimate follows the records, and assumes no family of lives.${test ? " The groups are compared by the log-rank test." : ""}`,
    assumptions: [INDEPENDENT_UNITS],
    data: records.taken,
    notes: [
      `${isExact(data) ? "Kaplan-Meier estimates" : "Turnbull estimates, which have no bounds and no log-rank test"}. The restricted mean is the mean life within ${aged(plain(restrict, {}, "age", 6), writing)}.`,
      ...(charted.length < groups.length ? [`The first ${MOST_CHARTED} groups are charted.`] : []),
      ...records.notes,
    ],
    warnings: [...warnings, ...(test?.warnings ?? [])],
  };
};
