// A fit for each group, or for each failure mode.
import { ConvergenceError, NoEstimateError } from "@incerta/core";
import { familyWords } from "@incerta/core/internal";
import { withFileLocation } from "@incerta/io";
import {
  fitGroups,
  fitModes,
  type AnyFit,
  type FittedPart,
  type Label,
} from "@incerta/reliability";
import type { Outcome, Plot } from "../../finding/types.js";
import type { LabelledRecords } from "../../input/labelled.js";
import {
  boundsNote,
  leadsWithPosterior,
  lifeFigures,
  lifeTables,
  milestones,
  warningsUnder,
} from "./bounds.js";
import { PAPER } from "./charts.js";
import {
  describeFit,
  fittedBy,
  followsFamily,
  INDEPENDENT_UNITS,
  testTable,
  type Settings,
} from "./describe.js";
import {
  aged,
  boundedAge,
  boundHeads,
  counted,
  inUnit,
  plain,
  pText,
  within,
} from "../../finding/figures.js";

/** More parts than this are not charted, and their warnings not listed. */
const MOST_SHOWN = 12;
/** A posterior takes some milliseconds, so for more parts than this it waits to be asked for. */
const MOST_INTEGRATED = 200;

/** What groups and modes have alike. `name` is their column. */
function describeParts(
  parts: readonly FittedPart[],
  name: string,
  records: LabelledRecords,
  settings: Settings,
) {
  const { level, side, bounds: method } = settings;
  const fitted = parts.flatMap(({ label, fit }) => (fit ? [{ label, fit }] : []));
  const { parameters } = fitted[0].fit;
  // A part too thin for the bounds that were asked for has a reason, as one with no estimate has.
  const json = parts.map(
    ({ fit, ...part }): typeof part & Partial<ReturnType<typeof lifeFigures>> => {
      try {
        return { ...part, ...(fit && { ...fit.summary(), ...describeFit(fit, settings).json }) };
      } catch (error) {
        if (!(error instanceof NoEstimateError || error instanceof ConvergenceError)) throw error;
        return { ...part, reason: `it has too few failures for ${method} bounds.` };
      }
    },
  );
  const bounded = json.every(({ reason }, i) => reason === parts[i].reason);
  const shown = fitted.slice(0, MOST_SHOWN);
  const rows = (records.data.time ?? records.data.lower).length;
  const leads = parts.map(
    ({ fit, n }) =>
      !!fit &&
      parts.length <= MOST_INTEGRATED &&
      leadsWithPosterior(fit, Math.min(n, rows), settings),
  );
  const mixed = leads.includes(true);
  const lives = json.flatMap(({ label, bLives, mean, reliability }, i) => {
    if (!bLives || !mean) return [];
    const figures = leads[i]
      ? lifeFigures(parts[i].fit!, { ...settings, bounds: "posterior" })
      : { bLives, mean, reliability };
    return lifeTables(figures, settings).flatMap(({ rows }, t) =>
      rows.map(([what, ...rest]) => [
        String(label),
        t === 0 ? what : `reliability at ${what}`,
        ...rest.slice(-3),
        ...(mixed ? [leads[i] ? "posterior" : "Fisher"] : []),
      ]),
    );
  });
  const methodOf = (fit: AnyFit) =>
    leads[parts.findIndex((part) => part.fit === fit)] ? "posterior" : method;
  const warningsOf = (fit: AnyFit) => warningsUnder(fit, method, methodOf(fit) !== method);
  const tenths = shown.flatMap(({ label, fit }) =>
    bounded ? { label, ...fit.timeBounds(0.1, { level, side, method: methodOf(fit) }) } : [],
  );
  const { family } = fitted[0].fit;
  return {
    json,
    /** Each B10 life, ascending, if all have been found. */
    tenths: tenths.length === fitted.length ? tenths.sort((a, b) => a.estimate - b.estimate) : [],
    method: `A ${familyWords(family)} distribution was fitted for each ${name} by ${fittedBy(fitted[0].fit)}.`,
    assumptions: [followsFamily(family), INDEPENDENT_UNITS],
    data: records.taken,
    tables: [
      {
        caption: `The fit for each ${name}.`,
        header: [name, "units", "failures", ...parameters],
        rows: parts.map(({ label, n, failures, fit }) => [
          String(label),
          n,
          failures,
          ...parameters.map((key) =>
            fit ? within(fit.params[key], fit.standardErrors[key], settings) : "none",
          ),
        ]),
      },
      {
        caption: `The lives for each ${name}. B10 is the age by which 10% fail.`,
        header: [
          name,
          inUnit("life", settings),
          "estimate",
          ...boundHeads(settings),
          ...(mixed ? ["bounds"] : []),
        ],
        rows: lives,
      },
    ],
    paper: ({ layerCharts, plotProbability }: Plot) =>
      layerCharts(
        shown.map(({ label, fit }) =>
          plotProbability(fit, {
            label: String(label),
            bounds: bounded && shown.length <= 2,
            level,
            side,
            method: methodOf(fit),
          }),
        ),
        { title: `Probability plot, by ${name}`, xLabel: records.timeLabel },
      ),
    notes: [
      ...json.flatMap(({ label, reason }) =>
        reason ? [`${name} ${label} has no fit: ${reason}`] : [],
      ),
      ...(shown.length < fitted.length ? [`The first ${MOST_SHOWN} are charted.`] : []),
      ...(mixed ? [] : [boundsNote(settings)]),
      ...records.notes,
    ],
    // A doubt that all the parts share is told once.
    warnings: [
      ...records.warnings,
      ...shown.flatMap(({ label, fit }) =>
        warningsOf(fit).map((text) =>
          shown.every((other) => warningsOf(other.fit).includes(text)) ? text : `${label}: ${text}`,
        ),
      ),
    ],
  };
}

export function groupsOutcome(records: LabelledRecords, by: string, settings: Settings): Outcome {
  const { family, method, threshold, fix: fixed, level } = settings;
  const group = records.labels[by] as ArrayLike<Label>;
  const { groups, comparison, warnings } = withFileLocation(records.table, () =>
    fitGroups(family, records.data, { group, method, threshold, fixed }),
  );
  const { json, tables, paper, tenths, ...parts } = describeParts(groups, by, records, settings);
  const { sameLife, commonShape, logRank } = comparison;
  const test = sameLife ?? logRank;
  const verdict =
    test &&
    `: ${test.pValue < 1 - level ? "their lives differ" : "no evidence that their lives differ"} (${pText(test.pValue, settings)})`;
  const tests = Object.entries({
    "one life": sameLife,
    "one shape": commonShape,
    "one hazard (log-rank)": logRank,
  }).flatMap(([what, one]) => (one ? [[what, one] as const] : []));
  const [least, most] = [tenths[0], tenths.at(-1)!];
  const range =
    tenths.length > 1
      ? ` B10 runs from ${boundedAge(least, settings)} in ${least.label} to ${boundedAge(most, settings, true)} in ${most.label}.`
      : "";
  const name = familyWords(groups.find(({ fit }) => fit)!.fit!.family);
  return {
    ...parts,
    method: `${parts.method} The groups are compared by likelihood-ratio and log-rank tests.`,
    json: { groups: json, comparison, columns: records.used },
    headline: `${counted(groups.length, "group")} by ${by}, with ${name} fits${verdict ?? ""}.${range}`,
    tables: [
      ...tables,
      ...(tests.length > 0
        ? [
            testTable(
              ["test of", "What the groups may share. A small p-value says that they do not."],
              tests,
              settings,
            ),
          ]
        : []),
    ],
    charts: (plot) => [[PAPER, () => paper(plot)]],
    warnings: [...parts.warnings, ...warnings],
  };
}

export function modesOutcome(
  records: LabelledRecords,
  column: string,
  settings: Settings,
): Outcome {
  const { family, method, fix: fixed } = settings;
  const mode = records.modes as ArrayLike<Label>;
  const all = withFileLocation(records.table, () =>
    fitModes(family, records.data, { mode, method, fixed }),
  );
  const { json, tables, paper, notes, warnings, data, ...parts } = describeParts(
    all.modes,
    column,
    records,
    settings,
  );
  const joint = { ...settings, bounds: "fisher" } as const;
  const lives = lifeFigures(all, joint);
  const fitted = all.modes.filter(({ fit }) => fit);
  const removed = (fitted.length > 1 ? fitted : []).map(({ label }) => {
    const { model } = all.without(label);
    return { label, b10: model.bLife(10), median: model.median(), mean: model.mean() };
  });
  const worst = removed.reduce((best, one) => (one.b10 > best.b10 ? one : best), removed[0]);
  const gain = worst
    ? ` Removing ${worst.label} would raise B10 the most, to ${aged(plain(worst.b10, settings, "age", 3), settings)}.`
    : "";
  return {
    data,
    method: `${parts.method} Failures by other modes count as survivals, and the modes together are competing risks.`,
    assumptions: parts.assumptions,
    json: { modes: json, ...lives, without: removed, columns: records.used },
    headline: `Under ${counted(fitted.length, "failure mode")} together, ${milestones(all.model, all, joint)}.${gain}`,
    tables: [
      ...tables,
      ...lifeTables(lives, joint).map(({ caption, header: [first, ...rest], rows }) => ({
        caption: `${caption} All modes act together.`,
        header: [`all modes: ${first}`, ...rest],
        rows,
      })),
      ...(worst
        ? [
            {
              caption: "The life if one mode were removed.",
              header: [inUnit("without", settings), "B10", "median", "mean"],
              rows: removed.map(({ label, b10, median, mean }) => [
                String(label),
                ...[b10, median, mean].map((age) => plain(age, settings, "age", 3)),
              ]),
            },
          ]
        : []),
    ],
    charts: (plot) => [
      [PAPER, () => paper(plot)],
      [
        "The share of units that outlive each age.",
        () =>
          plot.layerCharts(
            [
              ["All modes", all.model] as const,
              ...fitted.map(({ label, fit }) => [`${label} alone`, fit!.model] as const),
            ].map(([label, model]) =>
              plot.plotDistribution(model, { curve: "sf", components: false, label }),
            ),
            {
              title: "Survival under all modes",
              xLabel: records.timeLabel,
              yLabel: "Share surviving",
              xRange: [0, all.model.quantile(0.99 * all.model.cdf(Infinity))],
            },
          ),
      ],
    ],
    notes: [
      "The modes are taken to be independent, which the records cannot confirm. The bounds under all modes are Fisher's.",
      ...notes,
    ],
    warnings: [...warnings, ...all.warnings],
  };
}
