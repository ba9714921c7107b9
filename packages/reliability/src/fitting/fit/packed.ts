// A fit as plain data, for a thread that has the same records. Its figures travel as they are. Its coordinates belong
// to the model that the search made, so they are found again from the parameters.
import { lazy } from "@incerta/core/internal";
import type { Records } from "../../data/records.js";
import type { Choice } from "../models/choice.js";
import { pointWith } from "../models/model.js";
import { modelsOf } from "../models/setup.js";
import { BENARD } from "../paper/plotting-positions.js";
import { evaluateAt } from "../search/maximize.js";
import { problemOf } from "../search/problem.js";
import { DistributionFit } from "./distribution-fit.js";
import type { Fit } from "./types.js";

export function packFit(fitted: Fit) {
  const { figures, warnings, optimum } = DistributionFit.estimationOf(fitted);
  const { held, converged, stationary } = optimum;
  return { figures, warnings, held, converged, stationary };
}

export type PackedFit = ReturnType<typeof packFit>;

export function unpackFit(
  { figures, warnings, held, ...ending }: PackedFit,
  choice: Choice,
  records: Records,
): Fit {
  const { model } = modelsOf(choice, records, figures.params);
  const problem = problemOf(model, records);
  const optimum = lazy(() => ({
    ...evaluateAt(problem, held, pointWith(model, model.start(), figures.params)),
    ...ending,
  }));
  const estimation = {
    problem,
    figures,
    warnings,
    get optimum() {
      return optimum();
    },
  };
  return new DistributionFit(estimation, choice, BENARD);
}
