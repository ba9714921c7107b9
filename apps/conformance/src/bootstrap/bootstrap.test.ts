import { bootstrap } from "@incerta/bootstrap";
import { empirical } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { conform } from "../harness/conform.js";
import { readReference } from "../harness/shared.js";
import { sharedColumns } from "../harness/tables.js";

function compare(actual, { expected, tolerance: { abs, rel } }) {
  for (const [field, value] of Object.entries(expected)) {
    expectClose(
      actual[field],
      value,
      { relative: rel, absolute: typeof abs === "number" ? abs : abs[field] },
      field,
    );
  }
}

function simulated(item) {
  const { data, inputs } = item;
  const columns = data.path
    ? data.columns.map((name) => sharedColumns(data.path)[name])
    : Object.values(data);
  const result = bootstrap(columns, inputs.statistic, {
    method: inputs.method,
    replicates: inputs.replicates,
    seed: 1,
  });
  compare(
    {
      ...result,
      mean: result.distribution.mean(),
      ...result.interval({ method: inputs.interval, level: inputs.level }),
    },
    item,
  );
}

function weightedDistribution(item) {
  const { probabilities, at, orders } = item.inputs;
  const law = empirical(item.data.x, { weight: item.data.weights });
  const { x: support, cdf: cumulative } = law.steps();
  const [moments, centralMoments] = [false, true].map((central) =>
    orders.map((order) => law.moment(order, { central })),
  );
  compare(
    {
      ...law.summary(),
      support,
      cumulative,
      cdf: law.cdf(at),
      quantiles: law.quantile(probabilities),
      moments,
      centralMoments,
    },
    item,
  );
}

conform(import.meta.url, readReference("bootstrap"), ({ kind, inputs }) => {
  if (kind === "weighted-edf") return weightedDistribution;
  const built =
    ["mc-interval", "mc-bayesian", "mc-se-bias"].includes(kind) &&
    ["mean", "pearson"].includes(inputs.statistic) &&
    ["percentile", "bca", undefined].includes(inputs.interval) &&
    !inputs.side;
  return built ? simulated : undefined;
});
