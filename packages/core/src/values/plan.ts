/**
 * Work in independent parts. The same arguments make the same plan on any thread, and a part depends on
 * nothing but its index, so the result is the same wherever each is computed.
 */
export interface Plan<Result, Part = unknown> {
  readonly size: number;
  compute(index: number): Part;
  /** Takes the parts in order. */
  add(part: Awaited<Part>, index: number): void;
  finish(): Result;
  /** For parts that would not survive a structured clone: one as plain data, and back. */
  pack?(part: Awaited<Part>): unknown;
  unpack?(packed: unknown, index: number): Awaited<Part>;
}

/** Carries out a plan on this thread, without a pause. */
export function carryOut<Result, Part>(plan: Plan<Result, Part>): Result {
  for (let index = 0; index < plan.size; index++)
    plan.add(plan.compute(index) as Awaited<Part>, index);
  return plan.finish();
}
