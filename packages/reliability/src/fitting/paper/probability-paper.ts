// Probability paper: axes on which a family's cdf F is a straight line. For a location-scale family the
// height is the standard deviate of F, against the age or its logarithm. For another it is the quantile
// of the member of unit scale, against the age, so each shape has a paper of its own.
import type { Vectorized } from "@incerta/core";
import {
  familyWords,
  fittingOf,
  lawOf,
  printable,
  requireFinite,
  vectorize,
  type Values,
} from "@incerta/core/internal";
import { BELOW } from "../../data/lifetime-data.js";
import { deviateOf, logTailAt } from "../likelihood/deviate.js";
import { chooseFamily, type Choice, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import type { AnyFamily } from "../models/model.js";

/** The axes on which a family's cdf is a straight line. */
export interface ProbabilityPaper {
  /** The family's name. Mixtures and other forms are drawn on the paper of their family, where they bend. */
  readonly family: string;
  /** Whether `x` is the logarithm of the age less the threshold, and not that age itself. */
  readonly logarithmic: boolean;
  /** What is subtracted from every age. 0 unless the fit has a threshold. */
  readonly threshold: number;
  /** The position of an age along the paper. */
  readonly x: Vectorized;
  /** The height of a failed fraction. */
  readonly y: Vectorized;
  /** The age at a position. */
  readonly time: Vectorized;
  /** The failed fraction at a height. */
  readonly cdf: Vectorized;
}

interface Heights {
  quantile(p: number): number;
  cdf(y: number): number;
}

function heightsOf(family: AnyFamily, params: Values): Heights {
  const { locationScale, unitScale } = fittingOf(family) ?? {};
  const standard = locationScale?.standard;
  if (standard) {
    return {
      quantile: (p) => deviateOf(standard, p),
      cdf: (y) => Math.exp(logTailAt(standard, BELOW, y)),
    };
  }
  const own = Object.fromEntries(
    Object.keys(family.parameters).map((name) => [name, params[name]]),
  );
  return lawOf("probabilityPaper", "family", family({ ...own, ...unitScale }));
}

export function paperOf({ family, form }: Choice, params: Values): ProbabilityPaper {
  const logarithmic = (fittingOf(family)?.locationScale?.form ?? "linear") !== "linear";
  const threshold = form === "threshold" ? (params.threshold ?? 0) : 0;
  const { quantile, cdf } = heightsOf(family, params);
  const paper = {
    family: family.name,
    logarithmic,
    threshold,
    x: vectorize("x", (age) =>
      logarithmic ? Math.log(Math.max(age - threshold, 0)) : age - threshold,
    ),
    y: vectorize("y", quantile, "the failed fraction", 0, 1),
    time: vectorize("time", (x) => threshold + (logarithmic ? Math.exp(x) : x)),
    cdf: vectorize("cdf", cdf),
  };
  return printable(paper, () => `${familyWords(family.name)} probability paper`);
}

/**
 * The transforms that make a family's cdf a straight line. A family that is not location-scale, such as
 * the gamma, needs its `shape` in `params`, or every parameter if it has no scale. A `threshold` there shifts the ages.
 *
 * @example
 * probabilityPaper(weibull).y(0.5); // => -0.366513
 */
export function probabilityPaper<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  params: Readonly<Record<string, number>> = {},
): ProbabilityPaper {
  const choice = chooseFamily("probabilityPaper", family);
  const shifts =
    params.threshold !== undefined && !Object.hasOwn(choice.family.parameters, "threshold");
  if (shifts) requireFinite("probabilityPaper", "threshold", params.threshold);
  return paperOf({ ...choice, form: shifts ? "threshold" : choice.form }, params);
}
