// Life-stress relations for accelerated life tests: Arrhenius, Eyring, the inverse power law and their
// pairs. In each, ln life is linear in 1 / X or in ln X, where X is a stress. So each is an accelerated
// failure time regression on those terms, with Eyring's -ln X as an offset.
import type { ParameterRange } from "@incerta/core";
import {
  badCell,
  byPower,
  fittingOf,
  logParameter,
  type Jet,
  type Parameter,
  type Values,
} from "@incerta/core/internal";
import { meanOf, scalingOf, type Explained } from "../../data/explanatory.js";
import type { Records } from "../../data/records.js";
import { sampleFigures, subsampleOf } from "../likelihood/subsample.js";
import { characteristicLife } from "../models/life.js";
import type { AnyFamily, Model } from "../models/model.js";
import { plainModel } from "../models/setup.js";
import { acceleratedFailureTime, scaledLocation } from "../regression/effects.js";
import { regressionModel } from "../regression/regression-model.js";

/**
 * How life depends on the stresses X and Y. Temperatures are in kelvin.
 * - `exponential` (Arrhenius): b e^(a / X)
 * - `eyring`: e^(a / X - c) / X
 * - `power`: a X^n
 * - `dualExponential`: c e^(a / X + b / Y)
 * - `powerExponential`: c e^(a / X) Y^n
 * - `dualPower`: c X^m Y^n
 *
 * Life is the Weibull scale, the lognormal median, or the normal or exponential mean. `exponential`
 * may be named `arrhenius`, and `power` is the inverse power law.
 */
export type LifeStress =
  "exponential" | "eyring" | "power" | "dualExponential" | "powerExponential" | "dualPower";

const reciprocal = (x: number) => 1 / x;

/** The name of the life where every term is 0, and each stress's coefficient with what it multiplies. */
const relations: Record<
  LifeStress,
  readonly [string, ...(readonly [string, (x: number) => number])[]]
> = {
  exponential: ["b", ["a", reciprocal]],
  eyring: ["c", ["a", reciprocal]],
  power: ["a", ["n", Math.log]],
  dualExponential: ["c", ["a", reciprocal], ["b", reciprocal]],
  powerExponential: ["c", ["a", reciprocal], ["n", Math.log]],
  dualPower: ["c", ["m", Math.log], ["n", Math.log]],
};

export const lifeStresses = () => Object.keys(relations) as LifeStress[];
export const stressCount = (lifeStress: LifeStress) => relations[lifeStress].length - 1;

/** The family's member with this life, and the shared spread in `params`. */
export function memberWith(family: AnyFamily, life: number, params: Values) {
  const { parameter, spread, fromLife } = characteristicLife(family);
  return family({ [parameter]: fromLife(life), ...(spread && { [spread]: params[spread] }) });
}

/** Whether stress moves the family's location and leaves its scale, which is no rescaling of time. */
export const movesLocation = (family: AnyFamily) =>
  fittingOf(family)?.locationScale?.form === "linear";

export function lifeAt(lifeStress: LifeStress, params: Values, stress: readonly number[]): number {
  const [level, ...terms] = relations[lifeStress];
  const origin =
    lifeStress === "eyring" ? -params[level] - Math.log(stress[0]) : Math.log(params[level]);
  return Math.exp(
    terms.reduce((sum, [name, feature], j) => sum + params[name] * feature(stress[j]), origin),
  );
}

export function requirePositiveStresses(caller: string, { names, values }: Explained): void {
  values.forEach((column, j) => {
    const row = column.findIndex((x) => x <= 0);
    if (row >= 0)
      throw badCell(caller, names[j], row, column[row], "above 0 (temperatures are in kelvin)");
  });
}

/** A parameter that is a function of another, given that function and its inverse. */
function derived(
  from: Parameter,
  range: ParameterRange,
  to: Transform,
  back: Transform,
): Parameter {
  const { name, coordinate, read, solve } = from;
  return {
    name,
    range,
    coordinate,
    read: (point) => to(read(point)),
    solve: (value, point) => solve(back(value), point),
  };
}

type Transform = (value: Jet) => Jet;
const log: Transform = (value) => value.log();
const exp: Transform = (value) => value.exp();
const negate: Transform = (value) => value.scale(-1);

/** The family with ln life as its first parameter, and how a stress acts on it. */
function baseOf(family: AnyFamily, records: Records) {
  const sample = subsampleOf(records);
  const plain = plainModel(family, sample, {});
  const { parameter, is, spread = "" } = characteristicLife(family);
  if (movesLocation(family)) {
    const { mean: unit, std } = sampleFigures(sample);
    const logLocation = Math.log(records.n / records.failures) / 4;
    return {
      plain: { ...plain, start: (widen = 1) => [logLocation, Math.log(unit / std / widen)] },
      logLife: derived(logParameter(parameter, 0, 1, unit), "real", log, exp),
      spread: [logParameter(spread, 1, -1, unit)],
      effect: scaledLocation(plain.standard, unit),
    };
  }
  const [life] = plain.parameters.filter(({ name }) => name === parameter);
  const logged = is === "logarithm" ? life : derived(life, "real", log, exp);
  return {
    plain,
    logLife: is === "reciprocal" ? derived(logged, "real", negate, negate) : logged,
    spread: plain.parameters.filter((other) => other !== life),
    effect: acceleratedFailureTime(plain.likelihood),
  };
}

/** The model of a family under a life-stress relation. The records' `extras` are the stresses. */
export function acceleratedModel(
  caller: string,
  family: AnyFamily,
  lifeStress: LifeStress,
  names: readonly string[],
  records: Records,
): Model {
  const [level, ...terms] = relations[lifeStress];
  const { plain, logLife, spread, effect } = baseOf(family, records);
  const eyring = lifeStress === "eyring";
  const named = { ...logLife, name: level };
  const origin: Parameter = eyring
    ? { ...derived(named, "real", negate, negate), scaleTime: (value, eta) => value.add(eta, -1) }
    : { ...derived(named, "positive", exp, log), scaleTime: byPower(1) };

  const { extras } = records;
  const features = (stresses: readonly Float64Array[]) =>
    terms.map(([, feature], j) => stresses[j].map((x) => feature(x)));
  const offsetOf = ([stress]: readonly Float64Array[]) => stress.map((x) => -Math.log(x));
  const model = regressionModel({
    base: { ...plain, parameters: [origin, ...spread] },
    effect,
    hook: "scaleTime",
    names: terms.map(([name]) => name),
    scaling: scalingOf(caller, names, features(extras)),
    features,
    offset: eyring ? { of: offsetOf, mean: meanOf(offsetOf(extras)) } : undefined,
    extras,
  });
  const shared = ({ name }: Parameter) => Number(name === characteristicLife(family).spread);
  const parameters = [...model.parameters].sort(
    (a, b) => shared(a) - shared(b) || (a.name < b.name ? -1 : 1),
  );
  return { ...model, parameters };
}
