import { LimitError } from "@incerta/core";
import type { ByNodeAndState, Network } from "@incerta/inference";
import type { Drawing, Plot } from "../../finding/types.js";

/** The network as a graph. Its priors are sampled if the posteriors were, and left out if they are too much work. */
export async function networkDrawing(
  { plotNetwork }: Plot,
  network: Network,
  shown: { given: Record<string, string>; posteriors: ByNodeAndState },
  { samples }: { readonly samples?: number },
): Promise<Drawing> {
  const informed = Object.keys(shown.given).length > 0;
  const sampled = informed && samples !== undefined;
  const priors = sampled ? network.estimate({ size: samples, seed: 1 }).posteriors : undefined;
  const chart = await plotNetwork(network, { ...shown, priors }).catch((error: unknown) => {
    if (!(error instanceof LimitError)) throw error;
    return plotNetwork(network, { ...shown, priors: {} });
  });
  const when = informed ? " before and after the evidence" : "";
  return [
    `The network, with the probability of each state${when}${samples === undefined ? "" : ", estimated by sampling"}.`,
    () => chart,
  ];
}
