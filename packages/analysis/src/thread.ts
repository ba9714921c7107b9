import { analyses } from "./analyses/registry.js";
import type { Files } from "./input/input.js";
import { definitionOf } from "./running/analysis.js";
import type { PlanRequest } from "./running/share.js";

/**
 * A thread's side of an analysis. The module that a {@link Host} names as its `threadModule` passes on
 * its argument, with the host's `files` if it has any.
 *
 * @example
 * const serve = (order) => openAnalysisParts(order); // the module's default export
 */
export async function openAnalysisParts(
  order: unknown,
  files?: Files,
): Promise<(task: unknown) => Promise<unknown>> {
  const { analysis, input } = order as PlanRequest;
  const { planOf } = await definitionOf(analyses[analysis as keyof typeof analyses]).load();
  const plan = planOf!(input as never, files);
  return async (index) => {
    const part = await plan.compute(index as number);
    return plan.pack ? { packed: plan.pack(part) } : { part };
  };
}
