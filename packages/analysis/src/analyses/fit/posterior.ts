// `fit` where the posterior is the whole answer: with a prior, or where the likelihood has no maximum.
import { familyWords, formatNumber, formatPercent, show } from "@incerta/core/internal";

import { fitPosterior, type Posterior } from "@incerta/reliability";
import type { Drawing, Outcome } from "../../finding/types.js";
import type { Records } from "../../input/columns.js";
import { boundsNote, boundsTable, lifeFigures, lifeTables } from "./bounds.js";
import { PAPER } from "./charts.js";
import { followsFamily, INDEPENDENT_UNITS, unitsOf, type Settings } from "./describe.js";
import { aged, boundedAge, plain } from "../../finding/figures.js";

type Priors = Pick<Settings, "prior">;

/** Each range, from text such as 1.5..3. */
export function priorRanges({ prior }: Priors) {
  function rangeOf([name, text]: [string, string]) {
    const ends = text.split("..").map((end) => (end.trim() ? Number(end) : NaN));
    if (ends.length === 2 && !ends.some(Number.isNaN))
      return [name, ends as [number, number]] as const;
    throw new RangeError(
      `prior: write \`prior\` as in shape=1.5..3, got ${show(`${name}=${text}`)}.`,
    );
  }
  return prior && Object.fromEntries(Object.entries(prior).map(rangeOf));
}

export const priorNotes = (settings: Priors) =>
  Object.entries(priorRanges(settings) ?? {}).map(
    ([name, [low, high]]) =>
      `The prior puts the ${name} between ${low} and ${high}, with 99% probability.`,
  );

export const posteriorOf = (
  { data }: Records,
  settings: Pick<Settings, "family" | "prior" | "fix">,
) => fitPosterior(settings.family, data, { prior: priorRanges(settings), fixed: settings.fix });

function headlineOf(posterior: Posterior, settings: Settings): string {
  const { level, side } = settings;
  const { median, low, high } = posterior.timeBounds(0.1, { level, side });
  const opening = `The ${familyWords(posterior.family)} posterior from ${unitsOf(posterior)}`;
  if (!Number.isNaN(median))
    return `${opening}: 10% fail by ${boundedAge({ estimate: median!, low, high }, settings)}.`;
  const sure = formatPercent(side === "both" ? (1 + level) / 2 : level, 6);
  if (side === "upper") return `${opening} puts no upper bound on life.`;
  return `${opening}: with ${sure} confidence, the age by which 10% fail is at least ${aged(plain(low, settings, "age", 3), settings)}.`;
}

/** The records and the posterior's medians and bounds, as the charts of a fit read them. */
function asFit(posterior: Posterior, fit: NonNullable<Posterior["fit"]>) {
  const { kind, covariance, paper, plottingPositions, nonparametric } = fit;
  const { model } = posterior;
  return {
    ...posterior,
    kind,
    covariance,
    paper,
    plottingPositions,
    censoredAges: () => fit.censoredAges(),
    nonparametric,
    model,
    params: model.params,
  };
}

export function posteriorOutcome(posterior: Posterior, records: Records, given: Settings): Outcome {
  const { timeUnit, timeLabel: xLabel } = records;
  const settings = { ...given, timeUnit, bounds: "posterior" } as const;
  const { level, side, bounds: method } = settings;
  const { family, parameters, fixed, n, failures, fit } = posterior;
  const params = posterior.parameterBounds({ level, side });
  const figures = lifeFigures(posterior, settings);
  const estimates = Object.fromEntries(parameters.map((name) => [name, params[name].estimate]));
  const isProper = parameters.every((name) => !Number.isNaN(params[name].median));
  const outside = parameters.filter(
    (name) => params[name].estimate < params[name].low || params[name].estimate > params[name].high,
  );
  return {
    json: {
      ...{ family, params: estimates, parameters, fixed, n, failures, ...fit?.summary() },
      ...{ prior: priorRanges(settings), bounds: { method, level, side, params }, ...figures },
      columns: records.used,
    },
    headline: headlineOf(posterior, settings),
    tables: [
      boundsTable(["parameter", "The model's parameters."], Object.entries(params), settings),
      ...lifeTables(figures, settings),
    ],
    charts({ plotFitPosterior, plotProbability }) {
      const drawings: (Drawing | false | undefined)[] = [
        fit && [
          PAPER,
          () => plotProbability(asFit(posterior, fit), { level, side, method, xLabel }),
        ],
        [
          "The share of units that outlive each age, with its bounds.",
          () => plotFitPosterior(posterior, { style: "survival", level, side, xLabel }),
        ],
        isProper && [
          "What is known of each parameter, before the records and after.",
          () => plotFitPosterior(posterior),
        ],
        isProper &&
          parameters.length - fixed.length === 2 && [
            "The parameters most likely lie within the contours.",
            () => plotFitPosterior(posterior, { style: "contours", level }),
          ],
      ];
      return drawings.filter((drawing) => !!drawing);
    },
    method: `The posterior of a ${familyWords(family)} life was worked out by quadrature. The bounds are its quantiles.`,
    assumptions: [followsFamily(family), INDEPENDENT_UNITS],
    data: records.taken,
    stored: () => ({ ...posterior.toJSON(), timeUnit }),
    notes: [
      ...priorNotes(settings),
      isProper
        ? boundsNote(settings)
        : "With no failures there is no estimate, and life is bounded only from below (Weibayes).",
      ...(fit ? ["The estimates are those of maximum likelihood, with no prior."] : []),
      ...records.notes,
    ],
    warnings: [
      ...records.warnings,
      ...posterior.warnings,
      ...outside.map(
        (name) =>
          `The records alone put the ${name} at ${formatNumber(params[name].estimate, 4)}, outside its posterior bounds, so these rest on the prior.`,
      ),
    ],
  };
}
