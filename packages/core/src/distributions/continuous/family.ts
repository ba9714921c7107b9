import {
  requireChoice,
  requireFinite,
  requireFunction,
  requireOptions,
  requirePositive,
  requireProbability,
} from "../../errors/guards.js";
import { steadyDerivative } from "../../numerics/differences.js";
import { vectorize } from "../univariate/vectorize.js";
import { continuous, densityLike } from "./build.js";
import {
  gradientAt,
  gradientTargets,
  type GradientDefinition,
  type GradientTarget,
} from "./gradients.js";
import { completeLaw, type LawDefinition } from "./law.js";
import type { Continuous, ContinuousDefinition } from "./types.js";

/** The values that a parameter may take: above 0, any finite number, or from 0 to 1. */
export type ParameterRange = "positive" | "real" | "fraction";

/** Any set of named numbers. */
export type NamedNumbers<Params> = { readonly [Name in keyof Params]: number };

/** Rough figures of a sample, from which a family guesses its parameters. */
export interface SampleFigures {
  /** The sample's mean. */
  readonly mean: number;
  /** The sample's standard deviation. */
  readonly std: number;
  /** The mean of the logarithms of the positive values. */
  readonly logMean: number;
  /** The standard deviation of those logarithms. */
  readonly logStd: number;
}

/** One member of a family. */
export interface Parametric<Params extends NamedNumbers<Params>> extends Continuous {
  readonly params: Params;
  /** The derivatives of a function at x with respect to each parameter. */
  gradient(of: GradientTarget, x: number): Record<keyof Params, number>;
  /** The same at each of several x. */
  gradient(of: GradientTarget, x: ArrayLike<number>): Record<keyof Params, Float64Array>;
}

/** Makes the members of a family, and tells a fit what it needs to know about them. */
export interface Family<
  Params extends NamedNumbers<Params> = Record<string, number>,
  Options = Params,
> {
  (params: Options): Parametric<Params>;
  /** The family's name, as fits and stored models give it. */
  readonly name: string;
  /** The range of each parameter, in their order. */
  readonly parameters: { readonly [Name in keyof Params]: ParameterRange };
  /** Parameters from which a search may begin, if the family can guess them. */
  readonly start?: (figures: SampleFigures) => Params;
}

/** What {@link defineFamily} takes. */
export interface FamilyDefinition<Params extends NamedNumbers<Params>> {
  /** The family's name, as fits and stored models give it. */
  readonly name: string;
  /** The range of each parameter. */
  readonly parameters: { readonly [Name in keyof Params]: ParameterRange };
  /** Values for the parameters that may be left out. */
  readonly defaults?: NoInfer<Partial<Params>>;
  /** Guesses the parameters from rough figures of a sample. */
  readonly start?: (figures: SampleFigures) => NoInfer<Params>;
  /** The distribution at checked parameters. */
  define(params: Params): ContinuousDefinition & GradientDefinition;
}

export interface BuiltInDefinition<
  Params extends NamedNumbers<Params>,
> extends FamilyDefinition<Params> {
  /** Another option, and the parameter that is 1 over it. */
  readonly reciprocal?: readonly [string, keyof Params & string];
  define(params: Params): LawDefinition & GradientDefinition;
}

const MOST_ROWS_KEPT = 2 ** 20;

const guards = { positive: requirePositive, real: requireFinite, fraction: requireProbability };

/** `defineFamily`, with the hooks and the looser options of the built-in families. `extras` become members. */
export function builtInFamily<Params extends NamedNumbers<Params>, Options = Params>(
  definition: BuiltInDefinition<Params>,
  extras?: object,
): Family<Params, Options> {
  const { name, parameters, defaults, reciprocal, start, define } = definition;
  const names = Object.keys(parameters) as (keyof Params & string)[];
  const known = reciprocal ? [...names, reciprocal[0]] : names;

  function check(options: Record<string, unknown>): Params {
    requireOptions(name, options, known);
    if (reciprocal && options[reciprocal[0]] !== undefined) {
      const [other, own] = reciprocal;
      if (options[own] !== undefined)
        throw new TypeError(`${name}: give ${own} or ${other}, not both.`);
      options = { ...options, [own]: 1 / requirePositive(name, other, options[other]) };
    }
    const checked = (key: keyof Params & string) =>
      guards[parameters[key]](
        name,
        key,
        options[key] === undefined ? defaults?.[key] : options[key],
      );
    return Object.fromEntries(names.map((key) => [key, checked(key)])) as unknown as Params;
  }

  function member(options: unknown = {}): Parametric<Params> {
    const params = check(options as Record<string, unknown>);
    const own = define(params);
    const law = completeLaw(own);
    const byDifferences = (form: "logPdf" | "logSf" | "logCdf", x: number) =>
      names.map((key) => {
        const value = params[key];
        const room = {
          positive: value,
          real: Math.max(1, Math.abs(value)),
          fraction: Math.min(value, 1 - value),
        };
        const moved = (to: number) => completeLaw(define({ ...params, [key]: to }))[form](x);
        return steadyDerivative(moved, value, room[parameters[key]] / 64);
      });

    function gradient(of: GradientTarget, x: number | ArrayLike<number>) {
      requireChoice("gradient", "function", of, gradientTargets);
      // The parameters' columns are made one after another, and mostly ask for the same rows.
      const rows = new Map<number, number[]>();
      function rowAt(value: number): number[] {
        const row = rows.get(value) ?? gradientAt(law, own, byDifferences, names.length, of, value);
        if (rows.size < MOST_ROWS_KEPT) rows.set(value, row);
        return row;
      }
      const checked = typeof x === "number" ? x : vectorize("gradient", (value) => value)(x);
      const column = (i: number) =>
        densityLike(law, "gradient", (value) => rowAt(value)[i])(checked as number);
      return Object.fromEntries(names.map((key, i) => [key, column(i)]));
    }
    return continuous(name, params, law, { gradient }) as unknown as Parametric<Params>;
  }

  Object.defineProperty(member, "name", { value: name });
  return Object.freeze(
    Object.assign(member, { parameters: Object.freeze({ ...parameters }), start }, extras),
  );
}

/**
 * Makes a family of your own. Its members have the whole `Continuous` interface, and it can be
 * fitted like a built-in one.
 *
 * @example
 * const rayleigh = defineFamily({
 *   name: "rayleigh",
 *   parameters: { sigma: "positive" },
 *   define: ({ sigma }) => ({
 *     support: [0, Infinity],
 *     logPdf: (x) => Math.log(x / sigma ** 2) - (x / sigma) ** 2 / 2,
 *     logSf: (x) => -((x / sigma) ** 2) / 2,
 *   }),
 * });
 * rayleigh({ sigma: 2 }).mean(); // => 2.506628
 */
export function defineFamily<Name extends string>(
  definition: FamilyDefinition<Record<Name, number>>,
): Family<Record<Name, number>> {
  requireOptions("defineFamily", definition, ["name", "parameters", "defaults", "start", "define"]);
  requireFunction("defineFamily", "define", definition.define);
  if (typeof definition.name !== "string" || definition.name === "" || !definition.parameters) {
    throw new TypeError("defineFamily: a family needs a name and the ranges of its parameters.");
  }
  for (const [name, range] of Object.entries(definition.parameters)) {
    requireChoice("defineFamily", `range for ${name}`, range, Object.keys(guards));
  }
  return builtInFamily(definition);
}
