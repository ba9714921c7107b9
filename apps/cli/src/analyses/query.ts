import { parseNetwork } from "@incerta/inference";
import { sourceName } from "@incerta/io/node";
import type { Outcome } from "../output/outcome.js";
import { figure } from "../output/text.js";
import { loadText, type ReadingFlags } from "./input.js";

export interface QueryFlags extends ReadingFlags {
  readonly target?: readonly string[];
  readonly given?: readonly string[];
}

function parseGiven(observations: readonly string[]): Record<string, string> {
  const given = new Map<string, string>();
  for (const observation of observations) {
    const split = observation.indexOf("=");
    if (split < 1) throw new RangeError(`--given: expected NODE=STATE, got "${observation}".`);
    const [node, state] = [observation.slice(0, split).trim(), observation.slice(split + 1).trim()];
    if ((given.get(node) ?? state) !== state)
      throw new RangeError(`--given: ${node} cannot be both ${given.get(node)} and ${state}.`);
    given.set(node, state);
  }
  return Object.fromEntries(given);
}

export async function runQuery(file: string, flags: QueryFlags): Promise<Outcome> {
  const { target, given = [] } = flags;
  const network = parseNetwork(await loadText(file, flags), { source: sourceName(file) });
  const result = network.query({ targets: target, given: parseGiven(given) });
  const rows = Object.entries(result.posteriors).flatMap(([node, posterior]) =>
    Object.entries(posterior).map(([state, p]) => [node, state, p]),
  );
  return {
    json: result,
    finding:
      given.length > 0
        ? `Probabilities given ${given.join(" and ")}:`
        : "Probabilities with nothing observed:",
    tables: [{ header: ["node", "state", "probability"], rows }],
    notes:
      given.length > 0
        ? [`The natural logarithm of the evidence's probability is ${figure(result.logEvidence)}.`]
        : [],
    warnings: [],
  };
}
