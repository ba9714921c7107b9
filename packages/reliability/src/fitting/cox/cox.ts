// Cox's proportional hazards model, h(t | x) = h₀(t) e^(β · x), by maximum partial likelihood. The baseline
// cumulative hazard is Breslow's estimate, with Efron's correction where ties are treated by his method.
import { NoEstimateError } from "@incerta/core";
import {
  columnNamed,
  displayable,
  isIdName,
  lazy,
  linearParameter,
  linearPredictor,
  printable,
  requireChoice,
  requireOptions,
  show,
} from "@incerta/core/internal";
import { criticalValues } from "../../confidence.js";
import { readCovariates, robustScaling, scalingOf, valuesOf } from "../../data/explanatory.js";
import { indexLabels } from "../../data/labels.js";
import { columnOf, type Levels } from "../../data/levels.js";
import type { LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf, type Records } from "../../data/records.js";
import { recordFrame } from "../../data/roles.js";
import { chiSquaredTest } from "../../nonparametric/log-rank.js";
import {
  countUpTo,
  exactTies,
  riskTable,
  spansOf,
  type Spans,
} from "../../nonparametric/risk-table.js";
import { lifetime } from "../../renewal/lifetime/lifetime.js";
import { byName, plainResult } from "../../results.js";
import { describeFit, fitHtml, storeFit } from "../fit/parametric-fit.js";
import { waldTests, type CovariateValues } from "../regression/regression.js";
import { criteria, estimatesOf, fewFailures } from "../search/estimation.js";
import { highest, maximize } from "../search/maximize.js";
import { toleranceFor } from "../search/problem.js";
import { lifeOf, survivalBounds, type Exposure } from "./baseline.js";
import { concordanceOf } from "./concordance.js";
import { partialLikelihood } from "./partial-likelihood.js";
import { proportionalityOf } from "./proportionality.js";
import { sandwich } from "./sandwich.js";
import { stratified } from "./strata.js";
import type { CoxFigures, CoxFit, CoxOptions } from "./types.js";

export const tieMethods = ["efron", "breslow"] as const;

/** What is stored beside the records, whose `extras` are the covariates, then any strata, then any clusters. */
export interface CoxSetup {
  readonly covariates: readonly string[];
  readonly ties: CoxFigures["ties"];
  readonly levels: Levels;
  readonly stratum?: { readonly name: string; readonly labels: readonly string[] };
  readonly clustered: boolean;
  /** Without it, only equal ages are tied, as in the stored fits that lack this field. */
  readonly nearTies: boolean;
}

const FEW_CLUSTERS = 20;

/** The maximum of the partial likelihood, in the coefficients of the centred, scaled covariates. */
function search(
  caller: string,
  records: Records,
  spans: Spans,
  { covariates: names, ties }: CoxSetup,
) {
  const { failures } = records;
  if (spans.times.length === 0)
    throw new NoEstimateError(`${caller}: there are no failures, so no effect can be estimated.`);
  const columns = records.extras.slice(0, names.length);
  const scaling = robustScaling(columns, scalingOf(caller, names, columns));
  const { spreads } = scaling;
  const partial = partialLikelihood(records, spans, scaling, ties === "efron");
  let nullLogLikelihood: number | undefined;
  function evaluate(point: ArrayLike<number>) {
    const jet = partial.evaluate(point);
    nullLogLikelihood ??= jet.value;
    return jet;
  }
  const parameters = names.map((name, j) => linearParameter(name, j, 1 / spreads[j]));
  const model = { name: "cox", parameters };
  const objective = { model, failures, tolerance: toleranceFor(records), evaluate };
  const optimum = maximize(objective, {}, new Float64Array(names.length));
  const { point } = optimum;
  if (!optimum.converged) {
    const { name, value: far } = highest(
      names.map((name, j) => ({ name, value: Math.abs(point[j]) })),
    ) ?? { name: "", value: 0 };
    const cause =
      far > 3
        ? `it keeps rising as the coefficient of ${name} grows without end, since that covariate puts the failures in perfect order`
        : "some covariate, or mix of them, does not vary among the units at risk at any failure";
    throw new NoEstimateError(`${caller}: the partial likelihood has no maximum; ${cause}.`);
  }

  return {
    means: scaling.means,
    spreads,
    partial,
    model,
    optimum,
    nullLogLikelihood: nullLogLikelihood ?? NaN,
  };
}

export function coxOf(
  caller: string,
  records: Records,
  setup: CoxSetup,
  doubts: readonly string[] = [],
): CoxFit {
  const { covariates: names, ties, levels, stratum } = setup;
  const { n, failures, extras } = records;
  const pooled = spansOf(caller, records, setup.nearTies ? undefined : exactTies);
  const spans = stratified(records, pooled, stratum && extras[names.length]);
  const { means, spreads, partial, model, optimum, nullLogLikelihood } = search(
    caller,
    records,
    spans,
    setup,
  );
  const { point, value } = optimum;
  const riskSets = lazy(() => partial.riskSets(point));
  const clusters = setup.clustered ? extras.at(-1) : undefined;
  const covariance = clusters
    ? sandwich(optimum.covariance, riskSets().residuals, clusters)
    : optimum.covariance;
  const warnings = [...spans.warnings, ...doubts, ...fewFailures(failures)];
  const count = new Set(clusters).size;
  if (clusters && count <= names.length)
    throw new NoEstimateError(
      `${caller}: errors by cluster need more clusters than coefficients, got ${count}. Give \`stratum\` in place of \`cluster\`.`,
    );
  if (clusters && count < FEW_CLUSTERS)
    warnings.push(
      `With only ${count} clusters, the errors are too small: at 10, 95% bounds hold about 90% of the time.`,
    );

  const estimates = estimatesOf(caller, model, { ...optimum, covariance }, {});
  const { params, standardErrors: errors } = estimates;
  const { aic, bic } = criteria(value, names.length, failures);
  const ratios = byName(names, (name) => Math.exp(params[name]));
  const figures: CoxFigures = {
    family: "cox",
    ties,
    ...estimates,
    coefficients: params,
    ratios,
    hazardRatios: ratios,
    pValues: waldTests(names, estimates),
    logLikelihood: value,
    nullLogLikelihood,
    likelihoodRatio: chiSquaredTest(2 * (value - nullLogLikelihood), names.length),
    aic,
    bic,
    n,
    failures,
    warnings: Object.freeze([...new Set(warnings)]),
  };

  function exposureAt(caller: string, given: CovariateValues): Exposure {
    const own = stratum ? [stratum.name] : [];
    requireOptions(caller, given, [...own, ...Object.keys(levels), ...names]);
    const values = Object.fromEntries(
      Object.entries(given).filter(([name]) => !own.includes(name)),
    );
    const x = valuesOf(caller, names, values, levels).map(
      (one, j) => (one - means[j]) / spreads[j],
    );
    const label =
      stratum &&
      requireChoice(
        caller,
        `level of ${stratum.name}`,
        given[stratum.name]?.toString(),
        stratum.labels,
      );
    const place = stratum?.labels.indexOf(label!) ?? 0;
    const [first, end] = [spans.startOf(place), spans.startOf(place + 1)];
    const hazards = riskSets().hazards(x.reduce((sum, one, j) => sum + point[j] * one, 0));
    return {
      times: spans.times.subarray(first, end),
      first,
      x,
      hazards: hazards.subarray(first, end),
    };
  }
  const concordance = lazy(() => {
    const design = {
      columns: extras.slice(0, names.length),
      centres: means,
      factors: names.map(() => 1),
    };
    const coefficients = names.map((name) => params[name]);
    return concordanceOf(
      records,
      spans,
      linearPredictor(design, coefficients, new Float64Array(spans.to.length)),
    );
  });
  const proportionality = lazy(() => {
    const { atRisk, survived } = riskTable(records, pooled);
    const failedBefore = new Float64Array(atRisk.length);
    for (let j = 0, left = 1; j < atRisk.length; left *= survived[j] / atRisk[j++])
      failedBefore[j] = 1 - left;
    const g = stratum
      ? spans.times.map((age) => failedBefore[countUpTo(pooled.times, age) - 1])
      : failedBefore;
    return proportionalityOf(
      partial,
      point,
      optimum.covariance,
      g,
      names.map((name) => columnOf(name, levels)),
    );
  });
  const fitted: CoxFit = {
    kind: "cox",
    ...figures,
    levels,
    get concordance() {
      return concordance();
    },
    get proportionality() {
      return proportionality();
    },
    parameterBounds(options = {}) {
      const { low, high } = criticalValues("parameterBounds", options);
      const at = (name: string, z: number) => params[name] + z * errors[name];
      const boundsOf = (name: string) =>
        plainResult({ estimate: params[name], low: at(name, low), high: at(name, high) });
      return plainResult({ ...byName(names, boundsOf) });
    },
    at: (given) => lifetime(lifeOf(exposureAt("at", given))),
    boundsAt: (given) =>
      printable(
        { sfBounds: survivalBounds(exposureAt("boundsAt", given), riskSets(), covariance) },
        () => `confidence bounds on a Cox fit at ${plainResult({ ...given })}`,
      ),
    summary: () => printable({ ...figures }, fitted.toString),
    toJSON: () => storeFit("cox", { ...figures, ...setup }, records),
  };
  displayable(fitted, () => fitHtml("Cox fit", figures));
  return printable(fitted, () => describeFit("Cox fit", figures));
}

/**
 * Fits Cox's proportional hazards model, allowing for survivors, late entry, strata and clusters.
 *
 * @throws DataError for a bad row, or for intervals or right truncation, which need `fitRegression`.
 * @throws NoEstimateError if a covariate adds nothing to the others, or a coefficient is infinite.
 * @example
 * fitCox({ time: [1, 2, 3] }, { covariates: { worn: [0, 1, 0] } }).hazardRatios.worn; // => 1.414214
 */
export function fitCox(data: LifetimeInput, options: CoxOptions): CoxFit {
  const caller = "fitCox";
  requireOptions(caller, options, ["covariates", "baseline", "ties", "stratum", "cluster"]);
  const ties = requireChoice(caller, "ties", options.ties ?? "efron", tieMethods);
  const frame = recordFrame(caller, data);
  const [strata, clusters] = (["stratum", "cluster"] as const).map((role) => {
    const given = options[role];
    if (given === undefined) return undefined;
    const used = typeof given === "string" ? [columnNamed(frame, given)] : [];
    const name = typeof given === "string" ? given : role;
    return {
      name,
      used,
      ...indexLabels(caller, name, used.length ? frame.cells(used[0]) : given, frame.rowCount),
    };
  });
  const groups = [strata, clusters].filter((group) => group !== undefined);
  const { names, values, columns, levels } = readCovariates(
    caller,
    frame,
    options,
    groups.flatMap(({ used }) => used),
  );
  const records = recordsOf(caller, columns, [...values, ...groups.map(({ places }) => places)]);
  const repeats = (name: string) => new Set(Array.from(frame.cells(name))).size < frame.rowCount;
  const ids = clusters
    ? []
    : frame.names.filter((name) => isIdName(name) && name !== strata?.name && repeats(name));
  const doubts = ids.map(
    (name) =>
      `Some rows share a ${show(name)}. If one can fail more than once, the errors are too small: give \`cluster: ${show(name)}\`.`,
  );
  const stratum = strata && { name: strata.name, labels: strata.labels.map(String) };
  return coxOf(
    caller,
    records,
    { covariates: names, ties, levels, stratum, clustered: Boolean(clusters), nearTies: true },
    doubts,
  );
}
