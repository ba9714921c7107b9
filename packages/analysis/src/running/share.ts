// The one way in which an analysis has work done in parts. It makes a `Plan` from plain data, and each of the host's
// threads makes the same plan from the same data. The parts are added in order, wherever they were computed.
import type { Plan } from "@incerta/core/internal";
import type { Context } from "./host.js";

/** What a thread needs to make a plan. */
export interface PlanRequest {
  readonly analysis: string;
  readonly input: unknown;
}

export async function share<Result, Part>(
  analysis: string,
  {
    host: { executor, threadModule },
    progress,
    watch,
  }: Pick<Context, "host" | "progress" | "watch">,
  stage: string,
  plan: Plan<Result, Part>,
  input: unknown,
): Promise<Result> {
  const total = plan.size;
  // No fraction is reported until a part is done, since the first may take long.
  if (!executor || !threadModule || input === undefined || total < 2) {
    for (let index = 0; index < total; index++) {
      await progress(stage, index > 0 ? index / total : undefined);
      plan.add(await plan.compute(index), index);
    }
    return plan.finish();
  }
  const { runJob } = await import("@incerta/bootstrap");
  const { signal, onProgress } = watch(stage);
  const early = new Map<number, Awaited<Part>>();
  let [completed, added] = [0, 0];
  // A part that is computed here needs no packing.
  const runHere = async (index: unknown) => ({ part: await plan.compute(index as number) });
  function onResult(index: number, result: unknown): void {
    const sent = result as { part: Awaited<Part> } | { packed: unknown };
    early.set(index, "part" in sent ? sent.part : plan.unpack!(sent.packed, index));
    for (; early.has(added); early.delete(added++)) plan.add(early.get(added)!, added);
    onProgress({ completed: ++completed, total });
  }
  const shared = { module: String(threadModule), input: { analysis, input } satisfies PlanRequest };
  const tasks = Array.from({ length: total }, (_, index) => index);
  await progress(stage);
  await runJob(
    { kind: "module", version: 1, shared, tasks },
    { executor, onResult, runHere, signal },
  );
  return plan.finish();
}
