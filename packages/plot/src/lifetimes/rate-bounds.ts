// Fisher bounds on a fitted hazard or density, by the delta method on its logarithm.
import { distributionFromJSON, normal, type Continuous } from "@incerta/core";
import { mapped, type Numbers } from "../figure/figure.js";
import type { Confidence, FitLike } from "./types.js";

interface Stored {
  params: { base?: Stored; components?: Stored[]; weights?: number[] } & Record<string, unknown>;
}

/** Sets a fit's parameter in a stored model. Of two lives, the second's shape is `shape2`. */
function setParameter({ params }: Stored, name: string, value: number): void {
  const [, own, place] = /^(.+)([12])$/.exec(name) ?? [];
  if (name in params) params[name] = value;
  else if (params.base) setParameter(params.base, name, value);
  else if (name === "weight1") params.weights = [value, 1 - value];
  else setParameter(params.components![Number(place) - 1], own, value);
}

/** Nothing for a family that core cannot open, which is a user's own. */
function modelWith(model: Continuous, name: string, value: number): Continuous | undefined {
  try {
    const stored = JSON.parse(JSON.stringify(model)) as Stored;
    setParameter(stored, name, value);
    return distributionFromJSON(stored) as Continuous;
  } catch {
    return undefined;
  }
}

/** The bounds at each age, or nothing if the fit has none to give. */
export function rateBounds(
  { model, params, parameters, covariance }: FitLike,
  curve: "hazard" | "pdf",
  ages: Numbers,
  { level = 0.95, side = "both" }: Confidence,
): { low: Float64Array; high: Float64Array } | undefined {
  // One that is fixed, or on a bound of its range, is held there, as in the fit's other bounds.
  const free = parameters.flatMap((_, j) => (covariance[j][j] > 0 ? j : []));
  if (free.length === 0) return undefined;
  const slopes: Float64Array[] = [];
  for (const j of free) {
    const value = (params as Record<string, number>)[parameters[j]];
    const step = Math.max(1e-5 * Math.sqrt(covariance[j][j]), 1e-12 * Math.abs(value));
    const ends = [value - step, value + step];
    const [below, above] = ends.map((end) => modelWith(model, parameters[j], end));
    if (!below || !above) return undefined;
    slopes.push(
      mapped(ages, (age) => Math.log(above[curve](age) / below[curve](age)) / (ends[1] - ends[0])),
    );
  }
  const errors = mapped(ages, (_, i) => {
    const terms = free.flatMap((j, a) =>
      free.map((k, b) => slopes[a][i] * covariance[j][k] * slopes[b][i]),
    );
    return Math.sqrt(terms.reduce((sum, term) => sum + term));
  });
  const z = normal({ mean: 0, sd: 1 }).inverseSf(side === "both" ? (1 - level) / 2 : 1 - level);
  const bound = (reach: number) =>
    mapped(ages, (age, i) => model[curve](age) * Math.exp(reach * errors[i]));
  return {
    low: bound(side === "upper" ? -Infinity : -z),
    high: bound(side === "lower" ? Infinity : z),
  };
}
