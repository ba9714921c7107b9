import {
  NoEstimateError,
  pmf,
  type Continuous,
  type Family,
  type NamedNumbers,
} from "@incerta/core";
import {
  asContinuous,
  continuous,
  drawSample,
  formatCount,
  formatNumber,
  lawOf,
  lazy,
  printable,
  requireLevel,
  requireNumber,
  requireOptions,
  show,
  sumOver,
  toPlainJson,
  type Law,
} from "@incerta/core/internal";
import type { Link } from "../../confidence.js";
import { ABOVE, type LifetimeInput } from "../../data/lifetime-data.js";
import { recordColumns, recordsOf } from "../../data/records.js";
import { readColumns } from "../../data/roles.js";
import { lifetime } from "../../renewal/lifetime/lifetime.js";
import { byName } from "../../results.js";
import { requirePercent } from "../bounds/curve.js";
import { fitRecords } from "../fit/fit.js";
import { deviateOf, logTailAt } from "../likelihood/deviate.js";
import { choiceOf, nameOf, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import { namesOf, pointWith, rangeOf } from "../models/model.js";
import { checkValues, hintsFrom, modelsOf, requireAges } from "../models/setup.js";
import { posteriorBounds } from "../quadrature/bounds.js";
import { densityOf } from "../quadrature/density.js";
import { samplerOf } from "../quadrature/draw.js";
import { gridOf, type Grid, type NodeFunction } from "../quadrature/grid.js";
import { improper } from "../quadrature/propriety.js";
import { quantitiesOf } from "../quadrature/quantities.js";
import { problemOf } from "../search/problem.js";
import { contourOf } from "./contour.js";
import { atomicLaw, hasNoMoments, marginalLaw, predictiveLaw, type Integrated } from "./laws.js";
import { checkPriors } from "./prior.js";
import type { Posterior, PosteriorOptions } from "./types.js";

const caller = "fitPosterior";
// A registered symbol, so that the ESM and CommonJS builds know each other's posteriors.
const GRID = /* @__PURE__ */ Symbol.for("incerta.posteriorGrid");

function requireProper(source: string, grid: Grid): Grid {
  const { density } = grid;
  if (!density.noFailures) return grid;
  throw improper(
    { ...density, caller: source },
    { axis: density.inner, cause: "there are no failures, so lives have only a lower bound" },
  );
}

/** The grid behind a posterior that is proper. */
export function properGrid(source: string, posterior: unknown): Grid {
  const grid = (Object(posterior) as { [GRID]?: Grid })[GRID];
  if (grid) return requireProper(source, grid);
  throw new TypeError(`${source}: expected a result of fitPosterior, got ${show(posterior)}.`);
}

function setUp(family: unknown, data: LifetimeInput, options: PosteriorOptions) {
  requireOptions(caller, options, ["prior", "fixed"]);
  const choice = choiceOf(caller, family, {});
  if (choice.form)
    throw new RangeError(
      `${caller}: a posterior needs a plain family, got ${nameOf(choice)}. Its fit has "profile" bounds.`,
    );
  const columns = readColumns(caller, data);
  const records = recordsOf(caller, columns);
  requireAges(caller, choice, columns, records);
  const { model } = modelsOf(choice, records, hintsFrom(options.fixed));
  const fixed = checkValues(caller, "fixed", model, options.fixed);
  const { priors, warnings } = checkPriors(caller, model, fixed, options.prior);
  let fit;
  try {
    fit = fitRecords(caller, choice, columns, records, { fixed });
  } catch (error) {
    if (!(error instanceof NoEstimateError)) throw error;
  }
  const laws = byName(Object.keys(priors), (name) => lawOf(caller, name, priors[name]));
  const start = fit ? pointWith(model, model.start(), fit.params) : model.start();
  const problem = problemOf(model, records);
  const grid = gridOf(densityOf({ caller, problem, fixed, priors: laws, start }));
  return { grid, fit, fixed, priors, warnings: [...(records.warnings ?? []), ...warnings] };
}

function describe(posterior: Posterior): string {
  const { family, n, failures, warnings } = posterior;
  const lines = Object.entries(posterior.parameterBounds()).map(([name, { median, low, high }]) => {
    const range = low === high ? "fixed" : `${formatNumber(low, 4)} to ${formatNumber(high, 4)}`;
    return `  ${name.padEnd(10)}${formatNumber(median!).padEnd(14)}(${range})`;
  });
  return [
    `${family} posterior from ${formatCount(n, "unit")} with ${formatCount(failures, "failure")}: medians and 95% bounds`,
    ...lines,
    ...warnings.map((warning) => `  Warning: ${warning}`),
  ].join("\n");
}

/**
 * The posterior of a family with one or two free parameters, by quadrature. It takes any censoring and
 * truncation. With no prior, its bounds are those of `fit` with the method `"posterior"`.
 *
 * A flat prior can leave the posterior improper. The `NoEstimateError` names the cause, and the
 * prior to give.
 *
 * | Cause | Give a prior for |
 * | --- | --- |
 * | Fewer than two failures, or all at one age that nothing outlives | The shape |
 * | Every unit enters late, or each is inspected only once | The shape |
 * | Every unit is right-truncated | The scale |
 * | The Gompertz, always | The rate |
 *
 * With 30 failures or more, a density that falls e^10-fold before it levels off is cut there.
 * `fitPosterior` and the commands warn of that, and a fit's own bounds then have `warnings`.
 *
 * @throws NoEstimateError if the posterior is improper. The message names the prior that would mend it.
 * @example
 * const belief = fitPosterior(exponential, { time: [2, 3, 5] });
 * belief.predictive.sf(10); // => 0.125
 */
export function fitPosterior<Params extends NamedNumbers<Params>>(
  family: Family<Params, never>,
  data: LifetimeInput,
  options?: PosteriorOptions<NoInfer<Params>>,
): Posterior<Params>;
/** The posterior of a family given by its name. */
export function fitPosterior<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  options?: PosteriorOptions,
): Posterior;
export function fitPosterior(
  family: unknown,
  data: LifetimeInput,
  options: PosteriorOptions = {},
): Posterior {
  const { grid, fit, fixed, priors, warnings } = setUp(family, data, options);
  const { density } = grid;
  const { model, records, inner, outer } = density;
  const parameters = Object.freeze(namesOf(model));
  const quantities = quantitiesOf(density);
  const integrated = lazy((): Integrated => ({
    grid: requireProper(caller, grid),
    quantities,
    draw: samplerOf(grid),
  }));
  const stored = () =>
    toPlainJson({
      family: model.name,
      fixed,
      prior: priors,
      data: recordColumns(records),
    }) as object;

  /** A distribution that is stored as this posterior, the member that gave it and that member's argument. */
  function derived(member: string, at: string | number | undefined, law: Law): Continuous {
    const source = printable({ toJSON: stored }, () => model.name);
    return continuous("posterior", { source, member, ...(at !== undefined && { at }) }, law);
  }
  const { ageLink, earliest } = quantities;
  const ofAges = (quantity: NodeFunction) =>
    marginalLaw(integrated(), quantity, ageLink, [earliest, Infinity], hasNoMoments(density));

  function parameter(name: string): Continuous {
    const axis = [inner, outer].find((axis) => axis?.parameter.name === name);
    if (!axis || axis.held !== undefined)
      return asContinuous(caller, name, pmf([[fixed[name], 1]]));
    const quantity = quantities.parameter(axis);
    if (
      axis.prior &&
      sumOver(axis.prior.atoms.length, (i) => axis.prior!.atoms[i].probability) > 1 - 1e-9
    )
      return derived("params", name, atomicLaw(integrated().grid, quantity, axis));
    const [least, most] = rangeOf(axis.parameter);
    const [low, high] = axis.prior?.support ?? [least, most];
    const support = [Math.max(low, least), Math.min(high, most)] as const;
    const noMoments = axis === inner && least === 0 && hasNoMoments(density);
    return derived(
      "params",
      name,
      marginalLaw(integrated(), quantity, axis.link, support, noMoments),
    );
  }

  function reliability(age: number): Law {
    const { standard } = model;
    // Reliability rises with minus the standard deviate.
    const link: Link = {
      to: (sf) => (sf > 0.5 ? -deviateOf(standard, 1 - sf) : -standard.invert(ABOVE, Math.log(sf))),
      from: (value) => Math.exp(logTailAt(standard, ABOVE, -value)),
      derivative: (sf) => -sf * standard.at(ABOVE, -link.to(sf)).first,
    };
    const deviate = quantities.deviate(age);
    const negated: NodeFunction = (row) => (x) => -deviate(row)(x);
    return marginalLaw(integrated(), negated, link, [0, 1]);
  }

  const estimates = fit?.params ?? { ...byName(parameters, () => NaN), ...fixed };
  const bounds = posteriorBounds({ grid, params: estimates, life: fit?.model, withMedian: true });
  const params = lazy(() => byName(parameters, parameter));
  const atMedians = lazy(() => {
    const medians = byName(parameters, (name) => params()[name].median());
    return lifetime(model.distribution(medians));
  });
  const predictive = lazy(() =>
    lifetime(derived("predictive", undefined, predictiveLaw(integrated()))),
  );
  const posterior: Posterior = {
    ...{ kind: "posterior", family: model.name, parameters, prior: priors, fit },
    ...{ n: records.n, failures: records.failures, [GRID]: grid, ...bounds },
    fixed: Object.freeze(Object.keys(fixed)),
    warnings: Object.freeze([...warnings, ...grid.warnings]),
    get params() {
      return params();
    },
    get model() {
      return atMedians();
    },
    get predictive() {
      return predictive();
    },
    bLife(percent) {
      const p = requirePercent("bLife", "percent", percent) / 100;
      return derived("bLife", percent, ofAges(quantities.quantile(p)));
    },
    sf: (age) => derived("sf", age, reliability(requireNumber("sf", "the age", age))),
    meanLife: () => derived("meanLife", undefined, ofAges(quantities.mean)),
    drawModel: (random) => quantities.memberAt(...integrated().draw(random)),
    sample: (sampling) =>
      drawSample(
        sampling,
        (size) => new Array<Record<string, number>>(size),
        (random) => quantities.paramsAt(...integrated().draw(random)),
      ),
    contour: (level) =>
      contourOf(integrated().grid, quantities, requireLevel("contour", "level", level)),
    toJSON: () => ({ format: "incerta.posterior", version: 1, ...stored() }),
  };
  return printable(posterior, () => describe(posterior));
}
