import { MOST_AXES, type ContractionKernel } from "./layout.js";

/** assembly/contraction.ts in plain TypeScript. */
export function contractionTwin(length: number): ContractionKernel {
  const axes = new Int32Array(3 * MOST_AXES);
  const entries = new Float64Array(length);

  function contract(
    kept: number,
    end: number,
    out: number,
    a: number,
    b: number,
    maximize: boolean,
  ) {
    const [run, stepA, stepB] = axes;
    const [terms, termA, termB] = axes.subarray(3 * kept);

    function visitSummed(axis: number, atA: number, atB: number): void {
      if (axis > kept) {
        for (let state = 0; state < axes[3 * axis]; state++)
          visitSummed(axis - 1, atA + state * axes[3 * axis + 1], atB + state * axes[3 * axis + 2]);
        return;
      }
      for (let k = out; k < out + run; k++, atA += stepA, atB += stepB) {
        let total = entries[k];
        for (let s = 0, i = atA, j = atB; s < terms; s++, i += termA, j += termB) {
          const term = entries[i] * entries[j];
          total = maximize ? Math.max(total, term) : total + term;
        }
        entries[k] = total;
      }
    }

    function visitKept(axis: number, atA: number, atB: number): void {
      if (axis > 0) {
        for (let state = 0; state < axes[3 * axis]; state++)
          visitKept(axis - 1, atA + state * axes[3 * axis + 1], atB + state * axes[3 * axis + 2]);
        return;
      }
      for (let k = out; k < out + run; k++) entries[k] = 0;
      visitSummed(end - 1, atA, atB);
      out += run;
    }

    visitKept(kept - 1, a, b);
  }

  return { axes, entries, contract };
}
