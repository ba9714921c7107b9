import { formatNumber, isRecord, printable, requirePositive, show } from "@incerta/core/internal";
import type { Bounds, BoundsOptions, CurveBounds } from "../../bounds.js";
import { valuesOf } from "../../data/explanatory.js";
import type { ChiSquaredTest } from "../../nonparametric/log-rank.js";
import { censoredAgesOf } from "../../nonparametric/risk-table.js";
import { lifetime, type Lifetime } from "../../renewal/lifetime/lifetime.js";
import { plainResult } from "../../results.js";
import { ParametricFit } from "../fit/parametric-fit.js";
import type { StoredFit } from "../fit/types.js";
import { characteristicLife } from "../models/life.js";
import type { AnyFamily } from "../models/model.js";
import { BENARD, positionsOf } from "../paper/plotting-positions.js";
import { paperOf, type ProbabilityPaper } from "../paper/probability-paper.js";
import { boundsWith } from "../regression/regression.js";
import type { Estimation } from "../search/estimation.js";
import { commonShapeTest, levelsOf, type Level } from "./levels.js";
import { lifeAt, memberWith, movesLocation, type LifeStress } from "./life-stress.js";
import type { AcceleratedLifeFit, Stress, StressLevel, UseLevel } from "./types.js";

/** The value of each named stress. */
export function stressValues(caller: string, names: readonly string[], given: unknown): number[] {
  const values = isRecord(given) ? valuesOf(caller, names, given) : [given].flat();
  if (values.length !== names.length)
    throw new RangeError(
      `${caller}: expected a value for each of ${names.map(show).join(" and ")}, got ${values.length}.`,
    );
  return values.map((value, j) => requirePositive(caller, names[j], value));
}

export interface AcceleratedSetup {
  readonly family: AnyFamily;
  readonly lifeStress: LifeStress;
  readonly names: readonly string[];
  readonly useStress: readonly number[] | undefined;
}

export class AcceleratedFit extends ParametricFit implements AcceleratedLifeFit {
  readonly kind = "acceleratedLife";
  readonly lifeStress: LifeStress;
  readonly stresses: readonly string[];
  readonly #setup: AcceleratedSetup;
  #separate?: Level[];
  #levels?: readonly StressLevel[];

  constructor(estimation: Estimation, setup: AcceleratedSetup) {
    super(estimation);
    this.lifeStress = setup.lifeStress;
    this.stresses = Object.freeze([...setup.names]);
    this.#setup = setup;
    Object.freeze(this);
  }

  life(stress: Stress): number {
    return lifeAt(this.lifeStress, this.params, stressValues("life", this.stresses, stress));
  }

  at(stress: Stress): Lifetime {
    return lifetime(memberWith(this.#setup.family, this.life(stress), this.params));
  }

  boundsAt(stress: Stress): CurveBounds {
    const values = stressValues("boundsAt", this.stresses, stress);
    return boundsWith(this.estimation, values, this.at(stress));
  }

  lifeBounds(stress: Stress, options?: BoundsOptions): Bounds {
    const estimate = this.life(stress);
    const { low, high } = this.boundsAt(stress).timeBounds(this.at(stress).cdf(estimate), options);
    if (!movesLocation(this.#setup.family)) return plainResult({ estimate, low, high });
    // The location is positive here, so its Wald bounds are taken on its logarithm.
    const positive = (bound: number) =>
      (options?.method ?? "fisher") !== "fisher"
        ? Math.max(bound, 0)
        : estimate * Math.exp(bound / estimate - 1);
    return plainResult({ estimate, low: positive(low), high: positive(high) });
  }

  accelerationFactor(
    stress: Stress,
    useStress: Stress | undefined = this.#setup.useStress,
  ): number {
    if (useStress === undefined)
      throw new TypeError(
        "accelerationFactor: give the use stress, here or to the fit as useStress.",
      );
    return this.life(useStress) / this.life(stress);
  }

  get use(): UseLevel | undefined {
    const stress = this.#setup.useStress;
    if (!stress) return undefined;
    const model = this.at(stress);
    return plainResult({
      stress: Object.freeze([...stress]),
      life: this.lifeBounds(stress),
      mean: model.mean(),
      model,
    });
  }

  get #apart(): Level[] {
    return (this.#separate ??= levelsOf(this.#setup.family, this.estimation.problem.records));
  }

  get levels(): readonly StressLevel[] {
    const { parameter, toLife } = characteristicLife(this.#setup.family);
    const describe = ({ stress, records, fit, reason }: Level): StressLevel => {
      const model = this.at(stress);
      const level = {
        stress: Object.freeze(stress),
        n: records.n,
        failures: records.failures,
        life: this.life(stress),
        accelerationFactor: this.#setup.useStress && this.accelerationFactor(stress),
        model,
        get plottingPositions() {
          return positionsOf(records, BENARD, model);
        },
        censoredAges: () => censoredAgesOf(records),
        fit,
        ownLife: fit && toLife(fit.params[parameter]),
        reason,
      };
      return printable(
        level,
        () =>
          `stress ${stress.join(", ")}: ${formatNumber(level.n)} units with ${formatNumber(level.failures)} failures, life ${formatNumber(level.life)}`,
      );
    };
    return (this.#levels ??= Object.freeze(this.#apart.map(describe)));
  }

  get commonShape(): ChiSquaredTest | undefined {
    return commonShapeTest(this.#setup.family, this.#apart);
  }

  get paper(): ProbabilityPaper {
    return paperOf({ family: this.#setup.family }, {});
  }

  toJSON(): StoredFit {
    const { lifeStress, stresses } = this;
    return this.store(this.kind, { lifeStress, stresses, useStress: this.#setup.useStress });
  }

  protected override get title(): string {
    return `${this.family} fit with ${this.lifeStress} life-stress`;
  }
}
