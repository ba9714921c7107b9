import { readBudget, type Budget } from "../../budget.js";
import { forEachEntry, toDense, toSparse } from "../../engines/elimination/factors/convert.js";
import { OutOfRange, runDense, type DenseFactor } from "../../engines/elimination/factors/dense.js";
import type { Pass } from "../../engines/elimination/factors/passes.js";
import { SparseAlgebra } from "../../engines/elimination/factors/sparse.js";
import type { Plan } from "../../engines/elimination/planning/plan.js";
import { floats } from "../../numbers/arithmetic/floats.js";
import type { Reduced } from "./reduce.js";

/** Runs a pass in doubles, and again with an exponent for each entry if they might underflow. */
export function execute(
  plan: Plan,
  pass: Pass,
  { factors, sizes }: Pick<Reduced, "factors" | "sizes">,
  budget: Budget,
): DenseFactor[] {
  try {
    return runDense(plan, pass, factors, sizes);
  } catch (error) {
    if (!(error instanceof OutOfRange)) throw error;
  }
  const inputs = factors.map((factor) => toSparse(factor, sizes));
  // A sparse table counts every cell of a row, where the dense one that was planned counted the row.
  const algebra = new SparseAlgebra(floats(), sizes, readBudget("query", 4 * budget.maxEntries));
  return toDense(pass.run(plan, algebra, inputs), sizes, true);
}

/** The natural logarithm of the sum of a table's entries. */
export function logTotal(table: DenseFactor, sizes: readonly number[]): number {
  let total = 0;
  forEachEntry(table, sizes, (_, value) => (total += value));
  return Math.log(total) + table.exponent * Math.LN2;
}
