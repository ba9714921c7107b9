// Each resample's own standard error, by the delta method, for a statistic θ = F(S) of sums S = Σ w_i s_i over units.
//
//   se² = Σ_h n/(n - 1) Σ_i w_i (u_i - ū_h)²,   u_i = ∇F(S) · s_i
//
// w_i is how often the resample takes unit i, u_i is its influence at that resample, and stratum h has n units. So nothing
// is nested. Where no more than two of the terms s vary, as for a mean or a ratio, the kernel's sums of squares give se².
// A Poisson resample has no fixed size, which adds (Σ w u)² / Σ w.
import { sumOf } from "../../data/sample.js";
import type { Problem } from "../../replicates/problem.js";
import { dot, sideBySide, timesTaken, unitTerms } from "../../replicates/reduced.js";
import { urnOf } from "../../schemes/draws.js";
import { countsOfUnits, drawsIndividuals, poolsOf, strataOf } from "../../schemes/layout.js";
import type { Scheme } from "../../schemes/scheme.js";
import { fusedSums } from "../../schemes/urn.js";
import { ones } from "../../statistics/definition.js";
import { Sum } from "../../statistics/weighted-sums.js";

/** One pool in one resample. Making it writes its S into the pool's `sums`. */
interface Drawn {
  /** Σ w */
  readonly size: number;
  /** Its part of se², given ∇F. */
  variance(gradient: Float64Array): number;
}

const bessel = (n: number) => (n > 1 ? n / (n - 1) : 0);

function fromWeights(
  scheme: Scheme,
  group: number,
  terms: readonly Float64Array[],
  sums: Float64Array,
) {
  const strata = strataOf([scheme.layouts[group]]);
  const influence = new Float64Array(terms[0].length);
  function variance(times: Float64Array, gradient: Float64Array): number {
    influence.fill(0);
    for (let j = 0; j < terms.length; j++) {
      const term = terms[j];
      const slope = gradient[j];
      for (let i = 0; i < term.length; i++) influence[i] += slope * term[i];
    }
    let found = 0;
    for (const { first, end, size } of strata) {
      let total = 0;
      let sum = 0;
      let squares = 0;
      for (let i = first; i < end; i++) {
        total += times[i];
        sum += times[i] * influence[i];
      }
      const mean = sum / total;
      for (let i = first; i < end; i++)
        squares += times[i] * (influence[i] - mean) * (influence[i] - mean);
      found += bessel(size) * squares;
    }
    return found;
  }
  return (times: Float64Array): Drawn => {
    terms.forEach((term, j) => (sums[j] = dot(times, term)));
    return { size: sumOf(times), variance: (gradient) => variance(times, gradient) };
  };
}

/** Every replicate from the kernel, or undefined where too many of the terms vary. */
function fromKernel(
  scheme: Scheme,
  group: number,
  terms: readonly Float64Array[],
  sums: Float64Array,
  count: number,
) {
  const layout = scheme.layouts[group];
  const varying = [...terms.keys()].filter((j) => terms[j].some((term) => term !== terms[j][0]));
  if (varying.length > 2 || drawsIndividuals(layout)) return undefined;
  const [x = 0, y = x] = varying;
  const [size, sumX, sumY, xx, xy, yy] = Object.keys(Sum).map(() => new Float64Array(count));
  strataOf([layout]).forEach(({ first, end }, s) => {
    const [values, factor] = [sideBySide([terms[x], terms[y]], first, end), bessel(end - first)];
    fusedSums(urnOf(scheme, group, s), values, 2, [0, count], (i, found, at) => {
      const [w, a, b] = [found[at + Sum.weights], found[at + Sum.x], found[at + Sum.y]];
      size[i] += w;
      sumX[i] += a;
      sumY[i] += b;
      xx[i] += factor * (found[at + Sum.xx] - (a * a) / w);
      xy[i] += factor * (found[at + Sum.xy] - (a * b) / w);
      yy[i] += factor * (found[at + Sum.yy] - (b * b) / w);
    });
  });
  return (i: number): Drawn => {
    for (let j = 0; j < sums.length; j++)
      sums[j] = j === x ? sumX[i] : j === y ? sumY[i] : size[i] * terms[j][0];
    return {
      size: size[i],
      variance(gradient) {
        const a = gradient[x];
        const b = y === x ? 0 : gradient[y];
        return a * a * xx[i] + 2 * a * b * xy[i] + b * b * yy[i];
      },
    };
  };
}

/** The statistic and its standard error in each of `count` resamples, and the error of the data. NaN marks a degenerate one. */
export function deltaMethod({ scheme, evaluator }: Problem, component: number, count: number) {
  const { groups, contrast, combine } = evaluator.components![component];
  const { layouts } = scheme;
  const termsOf = groups.map(({ sums }, group) => unitTerms(sums!, layouts[group]));
  const width = termsOf[0].length;
  const pools = poolsOf(layouts).map((members) => {
    const [group] = members;
    const terms = members.flatMap((member) => termsOf[member]);
    const [sums, gradient] = [new Float64Array(terms.length), new Float64Array(terms.length)];
    const [weigh, taken] = [fromWeights(scheme, group, terms, sums), timesTaken(scheme, group)];
    const data = weigh(countsOfUnits(layouts[group], 0, terms[0].length) ?? ones(terms[0].length));
    const at = fromKernel(scheme, group, terms, sums, count) ?? ((i: number) => weigh(taken(i)));
    return { members, sums, gradient, data, at };
  });
  // Each group's part of what its pool has. A contrast has two groups, in one pool or in two.
  const parts = pools.flatMap(({ members, sums, gradient }) =>
    members.map((group, k) => ({
      formula: groups[group].sums!,
      sums: sums.subarray(k * width, (k + 1) * width),
      gradient: gradient.subarray(k * width, (k + 1) * width),
    })),
  );
  const [first, second] = parts;

  function estimate(drawn: readonly Drawn[]) {
    const a = first.formula.linearize!(first.sums, first.gradient);
    const b = second?.formula.linearize!(second.sums, second.gradient);
    for (let j = 0; second && j < width; j++) {
      if (contrast === "ratio") first.gradient[j] /= b;
      second.gradient[j] *= contrast === "ratio" ? -a / b ** 2 : -1;
    }
    let variance = 0;
    for (let p = 0; p < pools.length; p++) {
      const { sums, gradient } = pools[p];
      variance += drawn[p].variance(gradient);
      if (scheme.method === "poisson") variance += dot(gradient, sums) ** 2 / drawn[p].size;
    }
    const cancels = parts.some(({ formula, sums }) => formula.value(sums) === undefined);
    return { value: combine(a, b), error: Math.sqrt(variance), cancels };
  }
  const own = estimate(pools.map(({ data }) => data));
  const [values, errors] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    const { value, error, cancels } = estimate(pools.map(({ at }) => at(i)));
    [values[i], errors[i]] = [value, cancels && !own.cancels ? NaN : error];
  }
  return { standardError: own.error, values, errors };
}
