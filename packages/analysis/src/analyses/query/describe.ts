import type { ByNodeAndState, QueryResult } from "@incerta/inference";
import type { Outcome } from "../../finding/types.js";
import {
  boundsText,
  chance,
  inPercent,
  percent,
  plain,
  withError,
  type Estimate,
  type Writing,
} from "../../finding/figures.js";

/** How a probability was found, where it is not exact. `interval` gives its 95% bounds. */
export interface Doubt {
  readonly method: string;
  interval(name: string, state: string): Estimate | undefined;
}

/** `order` lists the states of each node, as an object puts those named by whole numbers first. */
export function describeQuery(
  result: QueryResult & { readonly standardErrors?: ByNodeAndState },
  given: ReadonlyMap<string, string>,
  order: readonly (readonly [string, readonly string[]])[],
  kind: "node" | "column",
  writing: Writing,
  doubt?: Doubt,
): Outcome {
  const { posteriors, standardErrors, logEvidence } = result;
  const rows = order.flatMap(([name, states]) =>
    states.map((state) => {
      const p = posteriors[name][state];
      const figures = standardErrors
        ? withError(p, standardErrors[name][state], writing)
        : [chance(p, writing)];
      return [name, state, ...figures];
    }),
  );
  const evidence = Array.from(given, (pair) => pair.join("=")).join(" and ");
  const likeliest = order.slice(0, 3).map(([name, states], i) => {
    const best = states.reduce((a, b) => (posteriors[name][b] > posteriors[name][a] ? b : a));
    const bounds = doubt?.interval(name, best);
    if (!bounds)
      return `${name}=${best} (${percent(posteriors[name][best], { digits: writing.digits ?? 4 })})`;
    const figures = inPercent(bounds, writing);
    return `${name}=${best} (${figures[0]}, ${boundsText(figures, {}, i > 0)})`;
  });
  const more = order.length > 3 ? `, among ${order.length} ${kind}s` : "";
  const answer =
    order.length === 0
      ? "nothing is left to find"
      : `the likeliest ${order.length > 1 ? "states are" : "state is"} ${likeliest.join(", ")}${more}`;
  const title = evidence ? `Probabilities given ${evidence}` : "Probabilities";
  return {
    json: result,
    headline: `${evidence ? `Given ${evidence}` : "With nothing observed"}, ${answer}.`,
    tables: [
      {
        caption: `The probability of each state${evidence && `, given ${evidence}`}.`,
        header: [kind, "state", "probability", ...(standardErrors ? ["standard error"] : [])],
        rows,
      },
    ],
    charts: ({ plotPosteriors }) => [
      ["The probability of each state.", () => plotPosteriors(result, { title })],
    ],
    method: doubt?.method ?? "The probabilities are exact, by variable elimination.",
    assumptions:
      kind === "node"
        ? ["The network's arcs and tables are right."]
        : ["The rows are a random sample."],
    notes: evidence
      ? [
          `The evidence has the probability ${logEvidence > -700 ? plain(Math.exp(logEvidence), writing) : `e^${plain(logEvidence, writing)}`}.`,
        ]
      : [],
    warnings: [],
  };
}
