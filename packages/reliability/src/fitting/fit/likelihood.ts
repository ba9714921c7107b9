import type { Family, NamedNumbers } from "@incerta/core";
import { Jet, printable, requireOptions } from "@incerta/core/internal";
import type { LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf } from "../../data/records.js";
import { readColumns } from "../../data/roles.js";
import { choiceOf, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import { namesOf, solvePoint } from "../models/model.js";
import { checkParams, modelsOf, requireFittable } from "../models/setup.js";
import { problemOf } from "../search/problem.js";
import type { FormOptions } from "./types.js";

/** The log-likelihood of some records, as a function of a family's parameters. */
export interface Likelihood<Params = Record<string, number>> {
  /** The parameters' names, in the order of the Hessian. */
  readonly parameters: readonly string[];
  /** The log-likelihood. */
  value(params: Params): number;
  /** Its derivative in each parameter. NaN where a fraction or a threshold is at a singular end of its range. */
  gradient(params: Params): Record<keyof Params, number>;
  /** Its second derivatives. */
  hessian(params: Params): number[][];
}

/**
 * The log-likelihood that `fit` maximises, for a search, a sampler or a contour plot of your own.
 *
 * @example
 * likelihood(exponential, { time: [2, 3, 5], event: [1, 1, 0] }).gradient({ rate: 0.1 }).rate; // => 10
 */
export function likelihood<Params extends NamedNumbers<Params>>(
  family: Family<Params, never>,
  data: LifetimeInput,
): Likelihood<Params>;
/** The log-likelihood of a family with a threshold or another form, or by its name. */
export function likelihood<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  options?: FormOptions,
): Likelihood;
export function likelihood(
  family: unknown,
  data: LifetimeInput,
  options: FormOptions = {},
): Likelihood {
  const caller = "likelihood";
  requireOptions(caller, options, ["threshold", "form"]);
  const choice = choiceOf(caller, family, options);
  const columns = readColumns(caller, data);
  const records = recordsOf(caller, columns);
  requireFittable(caller, choice, columns, records);
  const { model } = modelsOf(choice, records, {});
  const problem = problemOf(model, records);
  const parameters = Object.freeze(namesOf(model));
  const size = parameters.length;

  function at(params: unknown): Jet {
    const values = checkParams(caller, model, params);
    const point = solvePoint(model, [], (name) =>
      Jet.variable(size, parameters.indexOf(name), values[name]),
    );
    return problem.evaluate(point.map((jet) => jet.value)).compose(point);
  }
  const result: Likelihood = {
    parameters,
    value: (params) => at(params).value,
    gradient(params) {
      const { gradient } = at(params);
      return Object.fromEntries(parameters.map((name, i) => [name, gradient[i]]));
    },
    hessian(params) {
      const { hessian } = at(params);
      return parameters.map((_, i) => Array.from(hessian.subarray(i * size, (i + 1) * size)));
    },
  };
  return printable(result, () => `${model.name} log-likelihood in ${parameters.join(", ")}`);
}
