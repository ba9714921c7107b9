// The distributions that a posterior gives: the marginal of a quantity, and the predictive life,
//
//   S(t) = Σ_i m_i S(t; θ_i)
//
// where node i of the grid has the parameters θ_i and the mass m_i. A sum over a grid is always finite,
// so the order from which moments diverge is found apart, from how fast the far tail falls.
import { pmf, type RandomStream } from "@incerta/core";
import {
  adaptiveIntegral,
  completeLaw,
  derivative,
  firstWhere,
  lawOf,
  normalLogPdf,
  type Law,
} from "@incerta/core/internal";
import { normalQuantile } from "@incerta/core/special";
import type { Link } from "../../confidence.js";
import { ABOVE, BELOW, EXACT } from "../../data/lifetime-data.js";
import type { Axis, Density, Row } from "../quadrature/density.js";
import { valuesOn, type Grid, type NodeFunction } from "../quadrature/grid.js";
import { marginalOf } from "../quadrature/marginal.js";
import type { Quantities } from "../quadrature/quantities.js";

export interface Integrated {
  readonly grid: Grid;
  readonly quantities: Quantities;
  draw(random: RandomStream): [row: Row, x: number];
}

/** The normal score to which the grid holds a tail. */
const FURTHEST_SCORE = 5.6;

/**
 * Whether lives have no moments at all. With a flat scale, ln life is spread as widely as the family is,
 * and a prior that allows any spread then leaves a tail that falls more slowly than every power.
 */
export function hasNoMoments({ inner, outer }: Density): boolean {
  if (!inner.flat || !inner.parameter.scaleTime || !outer) return false;
  if (outer.held !== undefined || outer.parameter.scaleTime) return false;
  const [least, most] = outer.prior?.support ?? [0, Infinity];
  return inner.parameter.range === "real" ? most === Infinity : least <= 0;
}

/** For each tail, the power as which it falls between the chances 10⁻⁴ and 10⁻⁶, less a margin for the grid. */
function tailOrdersOf({ support, quantile }: Law): [number, number] {
  const origin = support[0] > -Infinity ? support[0] : quantile(0.5);
  function order(end: number, near: number, far: number): number {
    if (Number.isFinite(end)) return Infinity;
    const ratio = (quantile(far) - origin) / (quantile(near) - origin);
    const power = (0.98 * Math.log(100)) / Math.log(ratio) || 0;
    // Lighter tails cannot be told from those with every moment.
    return power > 8 ? Infinity : power;
  }
  return [order(support[0], 1e-4, 1e-6), order(support[1], 1 - 1e-4, 1 - 1e-6)];
}

function withTailOrders(definition: Parameters<typeof completeLaw>[0], noMoments: boolean): Law {
  const tailOrders = noMoments ? ([Infinity, 0] as const) : tailOrdersOf(completeLaw(definition));
  return completeLaw({ ...definition, tailOrders });
}

/** The distribution of `link.from` a quantity, which rises with it. */
export function marginalLaw(
  { grid, draw }: Integrated,
  quantity: NodeFunction,
  link: Link,
  support: readonly [number, number],
  noMoments = false,
): Law {
  const marginal = marginalOf(grid, quantity);
  const within = (x: number) => Math.min(Math.max(x, support[0]), support[1]);
  const atScore = (score: number) => within(link.from(marginal.atScore(score)));
  const cdf = (x: number) => marginal.cdf(link.to(x));
  const scoreOf = (x: number) => {
    const p = x <= support[0] ? 0 : x >= support[1] ? 1 : cdf(x);
    return Math.min(Math.max(normalQuantile(p), -FURTHEST_SCORE), FURTHEST_SCORE);
  };
  function pdf(x: number): number {
    const at = link.to(x);
    const slope = derivative(marginal.cdf, at, 1e-3 * marginal.spread + 1e-9 * Math.abs(at));
    return Math.max(slope / link.derivative(x), 0) || 0;
  }
  return withTailOrders(
    {
      support,
      cdf,
      pdf,
      quantile: (p) => atScore(normalQuantile(p)),
      inverseSf: (p) => atScore(-normalQuantile(p)),
      expectation(f, { from, to, breakpoints, logFactor }) {
        const inside = breakpoints.filter((x) => x > from && x < to);
        const scores = [from, ...inside, to].map(scoreOf).sort((a, b) => a - b);
        const integrand = (z: number) => f(atScore(z)) * Math.exp(normalLogPdf(z) + logFactor);
        return adaptiveIntegral(integrand, scores, 1e-5).value;
      },
      draw(random) {
        const [row, x] = draw(random);
        return within(link.from(quantity(row)(x)));
      },
    },
    noMoments,
  );
}

/** The distribution of a parameter whose prior is all atoms. Each node lies at one of them. */
export function atomicLaw(grid: Grid, quantity: NodeFunction, { link, prior }: Axis): Law {
  const { atoms } = prior!;
  const masses = atoms.map(() => 0);
  valuesOn(grid, quantity).forEach((value, node) => {
    const isNearest = (i: number) => link.from(value) < (atoms[i].value + atoms[i + 1].value) / 2;
    if (grid.mass[node] > 0) masses[firstWhere(0, atoms.length - 1, isNearest)] += grid.mass[node];
  });
  return lawOf(
    "params",
    "the posterior",
    pmf(atoms.map(({ value }, i) => [value, masses[i]] as const)),
  );
}

export function predictiveLaw({ grid, quantities, draw }: Integrated): Law {
  const { density, mass } = grid;
  const { ageLink, earliest, memberAt, ofTerms } = quantities;
  const logMass = mass.map(Math.log);
  /** ln Σ m_i e^(the quantity at node i). */
  function logMean(quantity: NodeFunction): number {
    const values = valuesOn(grid, quantity);
    let [top, sum] = [-Infinity, 0];
    for (let i = 0; i < values.length; i++) if ((values[i] += logMass[i]) > top) top = values[i];
    for (let i = 0; i < values.length; i++)
      if (values[i] > top - 40) sum += Math.exp(values[i] - top);
    return Number.isFinite(top) ? top + Math.log(sum) : top;
  }
  const mixed = (kind: number) => (age: number) =>
    logMean(ofTerms(() => density.logTerm(kind, age)));
  /** The larger tail comes from the smaller, which has all its digits. */
  const tail = (kind: number, other: number) => (age: number) => {
    const own = mixed(kind)(age);
    return own < -1e-3 ? own : Math.log1p(-Math.exp(mixed(other)(age)));
  };
  const logPdf = mixed(EXACT);
  return withTailOrders(
    {
      support: [earliest, Infinity],
      logPdf,
      logSf: tail(ABOVE, BELOW),
      logCdf: tail(BELOW, ABOVE),
      logPdfDerivative: (age) =>
        derivative(logPdf, age, 1e-5 * (Math.abs(age) || density.typicalAge)),
      guess: () => density.typicalAge,
      mean: () =>
        valuesOn(grid, quantities.mean).reduce(
          (sum, value, i) => sum + (mass[i] > 0 ? mass[i] * ageLink.from(value) : 0),
          0,
        ),
      draw: (random) => lawOf("sample", "the member", memberAt(...draw(random))).draw(random),
    },
    hasNoMoments(density),
  );
}
