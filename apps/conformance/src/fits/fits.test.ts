import { weibull } from "@incerta/core";
import { fit } from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { conform, toleranceOf } from "../harness/conform.js";
import { readReference } from "../harness/shared.js";
import { sharedColumns } from "../harness/tables.js";

function plainWeibull({ data, expected, tolerance }) {
  const { time, event, entry, count } = sharedColumns(data);
  const fitted = fit(weibull, { time, event, entry, count });
  for (const field of ["params", "logLikelihood", "standardErrors", "n"]) {
    expectClose(fitted[field], expected[field], toleranceOf(tolerance[field]), field);
  }
  for (const field of ["aic", "aicc", "bic"]) {
    expectClose(
      fitted[field],
      expected[field],
      { absolute: 2 * tolerance.logLikelihood.abs },
      field,
    );
  }
}

conform(import.meta.url, readReference("fits"), ({ kind, model, options, data }) => {
  if (kind !== "mle" || model !== "weibull" || Object.keys(options).length > 0) return undefined;
  const { lower, rightTruncation } = sharedColumns(data);
  return lower || rightTruncation ? undefined : plainWeibull;
});
