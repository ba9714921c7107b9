// A fit for each group, or for each failure mode.
import { ConvergenceError, NoEstimateError } from "@incerta/core";
import { familyWords, formatCount, formatNumber } from "@incerta/core/internal";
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
  boundHeads,
  boundsNote,
  leadsWithPosterior,
  lifeFigures,
  lifeTables,
  warningsUnder,
} from "./bounds.js";
import { describeFit, milestones, type Settings } from "./describe.js";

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
    return lifeTables(figures, settings).flatMap(({ header, rows }, t) =>
      rows.map(([what, ...rest]) => [
        String(label),
        t === 0 ? what : `${header[0]} ${what}`,
        ...rest.slice(-3),
        ...(mixed ? [leads[i] ? "posterior" : "Fisher"] : []),
      ]),
    );
  });
  const methodOf = (fit: AnyFit) =>
    leads[parts.findIndex((part) => part.fit === fit)] ? "posterior" : method;
  const warningsOf = (fit: AnyFit) => warningsUnder(fit, method, methodOf(fit) !== method);
  return {
    json,
    tables: [
      {
        header: [name, "units", "failures", ...parameters],
        rows: parts.map(({ label, n, failures, fit }) => [
          String(label),
          n,
          failures,
          ...parameters.map((key) => fit?.params[key] ?? "none"),
        ]),
      },
      {
        header: [name, "life", "estimate", ...boundHeads(settings), ...(mixed ? ["bounds"] : [])],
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
  const { json, tables, paper, notes, ...parts } = describeParts(groups, by, records, settings);
  const { sameLife, commonShape, logRank } = comparison;
  const test = sameLife ?? logRank;
  const verdict =
    test &&
    `: ${test.pValue < 1 - level ? "their lives differ" : "no evidence that their lives differ"} (p = ${formatNumber(test.pValue, 3)})`;
  const tests = Object.entries({
    "one life": sameLife,
    "one shape": commonShape,
    "one hazard (log-rank)": logRank,
  }).flatMap(([what, one]) =>
    one ? [[what, one.statistic, one.degreesOfFreedom, one.pValue]] : [],
  );
  const name = familyWords(groups.find(({ fit }) => fit)!.fit!.family);
  return {
    json: { groups: json, comparison, columns: records.used },
    headline: `${formatCount(groups.length, "group")} by ${by}, with ${name} fits${verdict ?? ""}.`,
    tables: [
      ...tables,
      ...(tests.length > 0
        ? [{ header: ["test of", "chi-squared", "degrees of freedom", "p-value"], rows: tests }]
        : []),
    ],
    charts: (plot) => [() => paper(plot)],
    notes,
    warnings: [...parts.warnings, ...warnings],
  };
}

export function modesOutcome(
  records: LabelledRecords,
  column: string,
  settings: Settings,
): Outcome {
  const { family, method, fix: fixed, timeUnit } = settings;
  const mode = records.modes as ArrayLike<Label>;
  const all = withFileLocation(records.table, () =>
    fitModes(family, records.data, { mode, method, fixed }),
  );
  const { json, tables, paper, notes, warnings } = describeParts(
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
    ? ` Removing ${worst.label} would raise B10 the most, to ${formatNumber(worst.b10, 4)}.`
    : "";
  return {
    json: { modes: json, ...lives, without: removed, columns: records.used },
    headline: `Under ${formatCount(fitted.length, "failure mode")} together, ${milestones(all.model, timeUnit)}.${gain}`,
    tables: [
      ...tables,
      ...lifeTables(lives, joint).map(({ header: [first, ...rest], rows }) => ({
        header: [`all modes: ${first}`, ...rest],
        rows,
      })),
      ...(worst
        ? [
            {
              header: ["without", "B10", "median", "mean"],
              rows: removed.map(({ label, b10, median, mean }) => [
                String(label),
                b10,
                median,
                mean,
              ]),
            },
          ]
        : []),
    ],
    charts: (plot) => [
      () => paper(plot),
      () =>
        plot.plotDistribution(all.model, {
          curve: "sf",
          title: "Survival under all modes",
          subtitle: "",
          xLabel: records.timeLabel,
        }),
    ],
    notes: [
      "The modes are taken to be independent, which the records cannot confirm. The bounds under all modes are Fisher's.",
      ...notes,
    ],
    warnings: [...warnings, ...all.warnings],
  };
}
