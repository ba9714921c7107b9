// Inversion of a discrete distribution by a guide table (Chen and Asau's indexed search). A uniform u gives the
// first place whose running total reaches u times the whole. The table holds that place for equally
// spaced u, so that the search from there takes less than one step on average.
import { transformed, uniforms, type Sampler } from "./samplers.js";

/** Draws places from 0, or the `values` at them, given the running totals of their weights. */
export function byGuideTable(upTo: Float64Array, values?: ArrayLike<number>): Sampler {
  const total = upTo[upTo.length - 1];
  // A power of two, so that u times it is exact. Spare cells make the search's one branch predictable.
  const cells = 2 ** Math.max(8, Math.ceil(Math.log2(upTo.length)) + 1);
  const guide = new Int32Array(cells);
  for (let cell = 0, place = 0; cell < cells; cell++) {
    while (upTo[place] < (cell / cells) * total) place++;
    guide[cell] = place;
  }
  return transformed(uniforms, (out) => {
    for (let i = 0; i < out.length; i++) {
      let place = guide[(out[i] * cells) | 0];
      while (upTo[place] < out[i] * total) place++;
      out[i] = values ? values[place] : place;
    }
  });
}
