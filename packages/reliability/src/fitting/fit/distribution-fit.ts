import type { Continuous, RandomStream } from "@incerta/core";
import type { Bounds, BoundsFunction, BoundsOptions, CurveBounds } from "../../bounds.js";
import { estimateSurvival } from "../../nonparametric/estimate.js";
import { censoredAgesOf } from "../../nonparametric/risk-table.js";
import { lifetime, type Lifetime } from "../../renewal/lifetime/lifetime.js";
import { byName } from "../../results.js";
import { likelihoodContour, type LikelihoodContour } from "../bounds/contour.js";
import { curveBounds } from "../bounds/curve.js";
import { hasThresholdAtEdge } from "../bounds/edge.js";
import type { Choice } from "../models/choice.js";
import { adjustedAndersonDarling } from "../paper/anderson-darling.js";
import { positionsOf } from "../paper/plotting-positions.js";
import { paperOf } from "../paper/probability-paper.js";
import { posteriorBounds } from "../quadrature/bounds.js";
import type { Estimation } from "../search/estimation.js";
import { modelSampler, ownGrid } from "./draw.js";
import { goodnessOfFit, type GoodnessOfFit, type GoodnessOfFitOptions } from "./goodness-of-fit.js";
import { ParametricFit } from "./parametric-fit.js";
import type { Fit, StoredFit } from "./types.js";

export class DistributionFit extends ParametricFit implements Fit {
  readonly kind = "distribution";
  readonly #choice: Choice;
  readonly #positionOffset: number;
  #model?: Lifetime;
  #bounds?: CurveBounds;
  #posterior?: ReturnType<typeof posteriorBounds>;
  #sampler?: ReturnType<typeof modelSampler>;
  #positions?: Fit["plottingPositions"];
  #nonparametric?: Fit["nonparametric"];
  #andersonDarling?: number;

  constructor(estimation: Estimation, choice: Choice, positionOffset: number) {
    super(estimation);
    this.#choice = choice;
    this.#positionOffset = positionOffset;
    Object.freeze(this);
  }

  static estimationOf(fitted: Fit): Estimation {
    return (fitted as DistributionFit).estimation;
  }

  static isAtEdge(fitted: object): boolean {
    return fitted instanceof DistributionFit && hasThresholdAtEdge(fitted.estimation);
  }

  get model(): Lifetime<Continuous> {
    return (this.#model ??= lifetime(this.estimation.problem.model.distribution(this.params)));
  }

  drawModel(random: RandomStream): Continuous {
    return (this.#sampler ??= modelSampler(this.estimation))(random);
  }

  get plottingPositions(): Fit["plottingPositions"] {
    return (this.#positions ??= positionsOf(
      this.estimation.problem.records,
      this.#positionOffset,
      this.model,
    ));
  }

  get paper(): Fit["paper"] {
    return paperOf(this.#choice, this.params);
  }

  censoredAges(): Float64Array {
    return censoredAgesOf(this.estimation.problem.records);
  }

  get nonparametric(): Fit["nonparametric"] {
    return (this.#nonparametric ??= estimateSurvival(this.estimation.problem.records));
  }

  get adjustedAndersonDarling(): number {
    const inexact = this.estimation.problem.records.upper !== undefined;
    return (this.#andersonDarling ??= inexact
      ? NaN
      : adjustedAndersonDarling(this.plottingPositions, this.model));
  }

  /** Each function of bounds, by the method that its options name. */
  get #curve(): CurveBounds {
    if (this.#bounds) return this.#bounds;
    const usual = curveBounds(
      this.estimation,
      this.estimation.problem.model.likelihood,
      this.model,
    );
    type Call = (...given: unknown[]) => unknown;
    const either = (name: keyof CurveBounds) => {
      const optionsAt = name === "bLives" || name === "meanBounds" ? 0 : 1;
      return (...given: unknown[]) =>
        ((this.#posteriorFor(name, given[optionsAt]) ?? usual)[name] as Call)(...given);
    };
    const names = Object.keys(usual).filter((name) => name !== "toString") as (keyof CurveBounds)[];
    return (this.#bounds = byName(names, (_, i) => either(names[i])) as unknown as CurveBounds);
  }

  /** The posterior's bounds, if the options ask for them. A fit that has none is refused by the others. */
  #posteriorFor(caller: string, options: unknown) {
    const { problem } = this.estimation;
    const asked = (options as BoundsOptions | undefined)?.method === "posterior";
    if (!asked || problem.model.form || this.method !== "maximumLikelihood") return undefined;
    return (this.#posterior ??= posteriorBounds({
      grid: ownGrid(caller, this.estimation),
      params: this.params,
      life: this.model,
    }));
  }

  override parameterBounds(options?: BoundsOptions): Record<string, Bounds> {
    const posterior = this.#posteriorFor("parameterBounds", options);
    return posterior ? posterior.parameterBounds(options) : super.parameterBounds(options);
  }

  get timeBounds(): BoundsFunction {
    return this.#curve.timeBounds;
  }

  get cdfBounds(): BoundsFunction {
    return this.#curve.cdfBounds;
  }

  get sfBounds(): BoundsFunction {
    return this.#curve.sfBounds;
  }

  get cumulativeHazardBounds(): BoundsFunction {
    return this.#curve.cumulativeHazardBounds;
  }

  get hazardBounds(): BoundsFunction {
    return this.#curve.hazardBounds;
  }

  get pdfBounds(): BoundsFunction {
    return this.#curve.pdfBounds;
  }

  get meanBounds(): CurveBounds["meanBounds"] {
    return this.#curve.meanBounds;
  }

  get bLives(): CurveBounds["bLives"] {
    return this.#curve.bLives;
  }

  goodnessOfFit(options?: GoodnessOfFitOptions): GoodnessOfFit {
    return goodnessOfFit(this.estimation, this.#choice, options);
  }

  likelihoodContour(options?: { readonly level?: number }): LikelihoodContour {
    return likelihoodContour(this.estimation, options);
  }

  toJSON(): StoredFit {
    return this.store(this.kind, { positionOffset: this.#positionOffset });
  }
}
