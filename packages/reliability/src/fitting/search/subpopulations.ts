// Maximum likelihood with a cure fraction or zero inflation. The maximum may lie on a boundary (none
// cured, or none dead at age 0), which a search on the logit never reaches. So the model is also fitted
// with each fraction held at its boundary, and the best of all is taken.
import type { Values } from "@incerta/core/internal";
import type { Records } from "../../data/records.js";
import { failuresOf, subsampleOf } from "../likelihood/subsample.js";
import { paramsAt, pointWith, type AnyFamily } from "../models/model.js";
import { plainModel } from "../models/setup.js";
import { highest, maximize, type Optimum } from "./maximize.js";
import { condensedProblem, roughProblem, type Problem, type Solution } from "./problem.js";
import { isHigher, noMaximum, type SearchRequest } from "./starts.js";

const boundaryWarnings: Record<string, string> = {
  failingFraction:
    "The data show no units that never fail, so failingFraction lies on its bound of 1 and has no standard error.",
  zeroFraction:
    "The data show no units dead on arrival, so zeroFraction lies on its bound of 0 and has no standard error.",
};

/** The share of the units that failed at age 0. */
function shareAtZero({ starts, time, mass, n }: Records): number {
  let sum = 0;
  for (let row = 0; row < starts[1]; row++) if (time[row] === 0) sum += mass ? mass[row] : 1;
  return sum / n;
}

/** The best fit with units that never fail or are dead on arrival, either share possibly being none. */
export function searchSubpopulations(
  family: AnyFamily,
  problem: Problem,
  request: SearchRequest,
): Solution {
  const { model, records } = problem;
  const { caller, fixed } = request;
  const fractions = model.parameters.filter(({ name }) => Object.hasOwn(boundaryWarnings, name));
  const condensed = condensedProblem(problem);
  const rough = roughProblem(condensed) ?? condensed;
  const dead = shareAtZero(records);
  const failed = records.failures / records.n;
  const alone = plainModel(family, failuresOf(subsampleOf(records)), {
    ...request.start,
    ...fixed,
  });
  const failuresAlone = paramsAt(alone, alone.start());

  function startsFor(held: Values): number[][] {
    const usual = paramsAt(model, model.start());
    const withShare = (life: Values, share: number) => {
      const least = held.zeroFraction ?? 0;
      const failingFraction = held.failingFraction ?? least + (1 - least) * Math.min(share, 0.97);
      const zeroFraction = Math.min(dead || 0.05 * failed, 0.9 * failingFraction);
      return { ...usual, ...life, failingFraction, zeroFraction };
    };
    const tries = [withShare(failuresAlone, 1.1 * failed), withShare({}, (1 + failed) / 2)];
    if (
      held.failingFraction === undefined &&
      model.likelihood.size > alone.likelihood.size + Number("zeroFraction" in usual)
    )
      tries.push(withShare(failuresAlone, Math.sqrt(failed)));
    if (Object.keys(request.start).length > 0) tries.push({ ...tries[0], ...request.start });
    return tries.map((values) => pointWith(model, model.start(), { ...values, ...held }));
  }

  function bestWith(held: Values): Optimum[] {
    // A share that is running to its bound is left to the search that holds it there.
    const free = fractions.filter(({ name }) => !Object.hasOwn(held, name));
    const limit = 12 + Math.log(records.time.length / failed);
    const abandon = (point: ArrayLike<number>) =>
      free.some(({ coordinate }) => Math.abs(point[coordinate]) > limit);
    const ends = startsFor(held).map((start) => maximize(rough, held, start, { abandon }));
    if (rough === condensed) return ends;
    return [maximize(condensed, held, (highest(ends) ?? ends[0]).point, { abandon })];
  }

  let holds: Values[] = [fixed];
  for (const [name, value] of model.boundaries ?? []) {
    const open =
      Object.hasOwn(boundaryWarnings, name) &&
      !Object.hasOwn(fixed, name) &&
      !(name === "zeroFraction" && dead > 0);
    if (open) holds = holds.flatMap((held) => [{ ...held, [name]: value }, held]);
  }
  const ends = holds.flatMap(bestWith);
  const top = highest(ends) ?? ends[0];
  // Those on a bound come first, and so win a tie.
  const best = ends.find((end) => end.converged && !isHigher(top, end, problem));
  const optimum = best && condensed !== problem ? maximize(problem, best.held, best.point) : best;
  if (!optimum?.converged) throw noMaximum(caller, model, model.start(), top);
  const pinned = Object.keys(optimum.held).filter((name) => !Object.hasOwn(fixed, name));
  return { problem, optimum, warnings: pinned.map((name) => boundaryWarnings[name]) };
}
