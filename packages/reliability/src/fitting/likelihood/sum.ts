// The log-likelihood with its gradient and Hessian: the weighted sum of the terms, by the kernel where the
// family has a way, and otherwise row by row. An interval (a, b] has the term ln(S(a) - S(b)), or
// ln(F(b) - F(a)) where the cdf F is smaller than the survival function S.
import { Jet, type RowLikelihood } from "@incerta/core/internal";
import { ABOVE, BELOW, BETWEEN } from "../../data/lifetime-data.js";
import { KernelBatch } from "./batch.js";
import { rowOfTerm, type Terms } from "./terms.js";

/** A likelihood whose further coordinates act only through each row's linear predictor η. */
export interface LinearLikelihood extends RowLikelihood {
  readonly predictor: Predictor;
}

/** The terms in η are summed as any others, while this gathers what the chain rule needs beside. */
export interface Predictor {
  /** The likelihood whose last coordinate is η. */
  readonly inner: RowLikelihood;
  add(row: number, term: Jet, weight: number): void;
  /** The sum since the last move in all the coordinates, from that in the inner ones. */
  expand(total: Jet): Jet;
}

/** Jets that each row overwrites. */
type Scratch = readonly [term: Jet, other: Jet];

function writeRange(
  likelihood: RowLikelihood,
  low: number,
  high: number,
  row: number,
  [term, other]: Scratch,
) {
  likelihood.write(ABOVE, low, term, row);
  if (term.value < -Math.LN2) likelihood.write(ABOVE, high, other, row);
  else {
    likelihood.write(BELOW, high, term, row);
    likelihood.write(BELOW, low, other, row);
  }
  term.logSubtract(other);
}

/** Writes the weighted sum of the terms at the present point, leaving out their sign. */
function sumTerms(
  likelihood: RowLikelihood,
  terms: Terms,
  out: Jet,
  scratch: Scratch,
  predictor?: Predictor,
): Jet {
  const { kind, ages, uppers, weights } = terms;
  const batch = (terms.batch ??= KernelBatch.of(terms));
  if (!terms.atZero && likelihood.writeSum?.(kind, batch, out)) return out;
  const [term] = scratch;
  out.reset();
  // Kahan summation, since the gains near the maximum are smaller than a plain sum's rounding error.
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < ages.length; i++) {
    const row = rowOfTerm(terms, i);
    if (kind === BETWEEN && uppers) writeRange(likelihood, ages[i], uppers[i], row, scratch);
    else likelihood.write(kind, ages[i], term, row);
    if (!Number.isFinite(term.value)) return out.reset(term.value);
    const weight = weights ? weights[i] : 1;
    out.add(term, weight);
    predictor?.add(row, term, terms.sign * weight);
    const part = weight * term.value - lost;
    const next = sum + part;
    lost = next - sum - part;
    sum = next;
  }
  out.value = sum;
  return out;
}

/** The log-likelihood as a function of the coordinates. `mass` is the rows' total weight. */
export function logLikelihoodOf(
  whole: RowLikelihood | LinearLikelihood,
  all: readonly Terms[],
  mass: number,
): (point: ArrayLike<number>) => Jet {
  const predictor = "predictor" in whole ? whole.predictor : undefined;
  const likelihood = predictor?.inner ?? whole;
  const part = new Jet(likelihood.size);
  const scratch: Scratch = [new Jet(likelihood.size), new Jet(likelihood.size)];
  return (point) => {
    likelihood.moveTo(point);
    const total = new Jet(likelihood.size);
    for (const terms of all) {
      sumTerms(likelihood, terms, part, scratch, predictor);
      // Where being observed is this unlikely, the sums cancel, and their rounding could pass for a maximum.
      if (terms.sign < 0 && !(part.value > -1e6 * mass)) return new Jet(whole.size, NaN);
      total.add(part, terms.sign);
    }
    return predictor ? predictor.expand(total) : total;
  };
}
