// Draws of a fit's parameters. They come from the posterior behind its "posterior" bounds where it has one,
// and otherwise from the normal approximation in the search's coordinates: x = x̂ + L z, with L Lᵀ the
// inverse of the observed information.
import { NoEstimateError, type Continuous, type RandomStream } from "@incerta/core";
import { cholesky } from "@incerta/core/internal";
import { byName } from "../../results.js";
import { paramsAt, pointWith } from "../models/model.js";
import { densityOf } from "../quadrature/density.js";
import { samplerOf } from "../quadrature/draw.js";
import { gridOf, type Grid } from "../quadrature/grid.js";
import { quantitiesOf } from "../quadrature/quantities.js";
import { ENOUGH_FAILURES, type Estimation } from "../search/estimation.js";
import { freeCoordinates } from "../search/maximize.js";

const caller = "drawModel";

/** The posterior with no priors, for a plain family that was fitted by maximum likelihood. */
export function ownGrid(caller: string, { problem, optimum, figures }: Estimation): Grid {
  const fixed = byName(figures.fixed, (name) => figures.params[name]);
  return gridOf(densityOf({ caller, problem, fixed, priors: {}, start: optimum.point }));
}

export function modelSampler(estimation: Estimation): (random: RandomStream) => Continuous {
  const { problem, optimum, figures } = estimation;
  const { model } = problem;
  const free = freeCoordinates(model, optimum.held);
  if (!model.form && figures.method === "maximumLikelihood" && [1, 2].includes(free.length)) {
    try {
      const grid = ownGrid(caller, estimation);
      const [draw, { memberAt }] = [samplerOf(grid), quantitiesOf(grid.density)];
      return (random) => memberAt(...draw(random));
    } catch (error) {
      // With few failures, the normal approximation would hide that a prior is needed.
      if (!(error instanceof NoEstimateError) || figures.failures < ENOUGH_FAILURES) throw error;
    }
  }
  const lower = cholesky(optimum.covariance, free.length);
  if (!lower)
    throw new NoEstimateError(
      `${caller}: this fit has no standard errors, so its parameters cannot be drawn. Pass its model, or fit a simpler family.`,
    );
  return (random) => {
    const [point, z] = [[...optimum.point], free.map(() => random.normal())];
    free.forEach((coordinate, i) => {
      for (let j = 0; j <= i; j++) point[coordinate] += lower[i * free.length + j] * z[j];
    });
    return model.distribution({
      ...paramsAt(model, pointWith(model, point, optimum.held)),
      ...optimum.held,
    });
  };
}
