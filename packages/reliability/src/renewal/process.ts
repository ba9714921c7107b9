import type { Distribution, RandomStream } from "@incerta/core";
import {
  formatParams,
  lazy,
  printable,
  requireChoice,
  requireNonNegative,
  requireOptions,
} from "@incerta/core/internal";
import { drawFailure, drawRenewals, type Spell } from "./draw.js";
import { sampleHistories, type HistoryOptions } from "./histories.js";
import { finiteMean } from "./lifetime/equilibrium.js";
import { lifeModel, lifeOf, requireSurvivable } from "./lifetime/life.js";
import { lifetime, requireReplacementAge, type Lifetime } from "./lifetime/lifetime.js";
import {
  ObservationWindow,
  serviceOf,
  simulation,
  type Service,
  type SimulateOptions,
} from "./lifetime/observation.js";
import { renewalReward, rewardLimits, rewardSolver, type Units } from "./reward.js";
import { defaultTolerance, requireTolerance, timeline } from "./timeline.js";
import type {
  RenewalCurve,
  RenewalProcess,
  RenewalProcessOptions,
  ToleranceOptions,
} from "./types.js";

const caller = "renewalProcess";

/** The service of a unit that is `age` old on its model's clock, and is replaced at `end` on it. */
export function agedService(caller: string, model: Lifetime, age: number, end: number): Service {
  const service = serviceOf(caller, "model", model);
  const aged = {
    ...service,
    start: service.start + age,
    end: Math.min(service.end, service.start + end),
  };
  if (aged.start < aged.end) requireSurvivable(caller, "currentAge", aged.life.law, aged.start);
  return aged;
}

/** Checks what both kinds of process take. */
export function processSettings(caller: string, options: RenewalProcessOptions<Distribution>) {
  const life = lifeOf(caller, "model", options.model);
  const currentAge = requireNonNegative(caller, "currentAge", options.currentAge ?? 0);
  const replacementAge = requireReplacementAge(
    caller,
    "replacementAge",
    options.replacementAge ?? Infinity,
  );
  return {
    life,
    model: lifetime(lifeModel(caller, "model", options.model)),
    currentAge,
    replacementAge,
  };
}

/** The methods that make the same process at other ages. */
export function ageMethods<Process>(currentAge: number, changed: (ages: object) => Process) {
  return {
    leftTruncate: (age: number) =>
      changed({ currentAge: currentAge + requireNonNegative("leftTruncate", "age", age) }),
    replaceAtAge: (age: number) =>
      changed({ replacementAge: requireReplacementAge("replaceAtAge", "age", age) }),
  };
}

/** The same on the unit's own clock, where every cycle starts at 0. */
function fromNew(model: Lifetime, service: Service, end: number): Spell {
  if (service.start === 0) return service;
  return {
    life: lifeOf(caller, "model", model),
    start: 0,
    end: Math.min(end, service.end - service.start),
  };
}

function simulateRenewals(
  firstOf: (random: RandomStream) => Spell,
  later: Spell,
  options: SimulateOptions,
) {
  const { size, from, to, random, count } = simulation(options, true);
  const observed = new ObservationWindow(from, to);
  for (let id = 0; id < size; id++) {
    for (let time = 0, unit = firstOf(random); time < to; unit = later) {
      count(id);
      time = observed.follow(id, time, unit.start, drawFailure(unit, random), unit.end);
    }
  }
  return observed.records(random.seed);
}

/**
 * The renewals at one position, where each unit is replaced by a new one when it fails.
 *
 * The renewal equation is solved by Chebyshev collocation, on panels that end at each jump, shrink
 * towards a pole of the density and grow once the process has settled. So the work grows as the
 * logarithm of the time, and nothing depends on the spacing of the times asked for.
 *
 * @throws RangeError for an equilibrium start when the mean life is infinite.
 * @example
 * renewalProcess({ model: weibull({ shape: 2, scale: 1 }) }).renewalFunction(10); // => 10.92041
 */
export function renewalProcess(options: RenewalProcessOptions<Distribution>): RenewalProcess {
  requireOptions(caller, options, [
    "model",
    "firstModel",
    "currentAge",
    "replacementAge",
    "tolerance",
  ]);
  const { life, model, currentAge, replacementAge } = processSettings(caller, options);
  const tolerance = requireTolerance(
    caller,
    "tolerance",
    options.tolerance ?? defaultTolerance([life]),
  );
  const given = options.firstModel;
  const stationary = typeof given === "string";
  if (stationary) requireChoice(caller, "firstModel", given, ["equilibrium"]);
  if (stationary && currentAge > 0)
    throw new RangeError(
      `${caller}: in equilibrium the first unit's age is random, so it takes no currentAge.`,
    );
  const firstWarnings = given && !stationary ? lifeOf(caller, "firstModel", given).warnings : [];
  const firstModel = stationary ? given : given && lifetime(lifeModel(caller, "firstModel", given));

  const service = agedService(caller, model, 0, replacementAge);
  const later = fromNew(model, service, replacementAge);
  const inService = lazy(() =>
    replacementAge < Infinity ? model.replaceAtAge(replacementAge) : model,
  );
  const mean = stationary
    ? finiteMean(caller, lifeOf(caller, "model", inService()), "an equilibrium start")
    : NaN;
  const found = lazy(() => lifeOf(caller, "model", inService().equilibrium()));
  const firstService =
    typeof firstModel === "object" || currentAge > 0
      ? agedService(
          caller,
          (firstModel as Lifetime | undefined) ?? model,
          currentAge,
          replacementAge,
        )
      : undefined;
  /** In equilibrium, the first unit is an ordinary one of a random age. */
  const firstOf = (random: RandomStream): Spell =>
    stationary
      ? { ...service, start: service.start + found().law.draw(random) }
      : (firstService ?? service);
  const units: Units = {
    first: stationary ? { life: found(), start: 0, end: Infinity } : (firstService ?? later),
    later,
    found: stationary ? later : undefined,
  };

  const solver = rewardSolver("renewalFunction", units, 0);
  const curve = (name: string, isDensity: boolean) =>
    ((given: number, own: ToleranceOptions = {}) => {
      requireOptions(name, own, ["tolerance"]);
      const wanted = requireTolerance(name, "tolerance", own.tolerance ?? tolerance);
      if (given === undefined) throw new TypeError(`${name}: give a time or an array of times.`);
      return timeline(name, (times) => {
        if (stationary) return times.map((time) => (isDensity ? 1 : time) / mean);
        // Differentiation costs digits.
        const { total, density } = solver(times, isDensity ? wanted / 100 : wanted);
        const limits = lazy(() => rewardLimits(name, units, 0));
        if (isDensity)
          return times.map((time) => (time < Infinity ? density(time) : limits().worth()));
        return times.map((time) => (time < Infinity ? Math.max(total(time), 0) : limits().total));
      })(given);
    }) as RenewalCurve;

  const sample = (own: HistoryOptions) =>
    sampleHistories(
      {
        assets: 1,
        draw: (_, random, horizon, emit) =>
          drawRenewals(firstOf(random), service, random, horizon, emit),
      },
      own,
    );
  const settings = { model, ...(firstModel && { firstModel }), currentAge, replacementAge };
  const process: RenewalProcess = {
    ...settings,
    warnings: Object.freeze([...new Set([...life.warnings, ...firstWarnings])]),
    renewalFunction: curve("renewalFunction", false),
    renewalDensity: curve("renewalDensity", true),
    ...ageMethods(currentAge, (ages) => renewalProcess({ ...settings, tolerance, ...ages })),
    withReward: (own) => renewalReward(units, tolerance, sample, own),
    sample,
    simulate(own) {
      if (firstService && JSON.stringify(firstService.base) !== JSON.stringify(service.base))
        throw new RangeError(
          "simulate: the first unit has another model, so its rows cannot be fitted with the rest. Use currentAge for an older unit of the same kind, or sample() for the histories.",
        );
      return simulateRenewals(firstOf, service, own);
    },
  };
  return printable(process, () => `${caller}(${formatParams(settings)})`);
}
