// The trapezoid rule on sinh-spaced nodes, for a density with one peak and perhaps long tails.
//
//   ∫ e^f(v) dv = Σ_k e^f(v_k) h w cosh(h k / c),   v_k = m + c w sinh(h k / c)
//
// m is the peak and w its width, h is the step and k is whole. The nodes are even within c widths of the
// peak, and then ever further apart. For a smooth density the error falls as e^(-1/h).

/** Where a log-density is highest, and the standard deviation of a normal one that curves as it does. */
export interface Peak {
  readonly centre: number;
  readonly width: number;
}

/** Nodes with the logarithms of their masses. The first is at k = `first`. */
export interface Nodes {
  readonly first: number;
  readonly places: number[];
  readonly logMasses: number[];
  /** The side, -1 or 1, on which they were cut off where the density levelled off or turned up. */
  readonly cut?: number;
}

/** Thrown where a density does not fall away on one `side`. */
export class LevelsOff extends Error {
  constructor(readonly side: number) {
    super("the density has no finite integral");
  }
}

const EVEN_WIDTHS = 2.5;
/** A walk ends when the log-density has fallen this far from its top. */
const FULL_FALL = 20;
/** It may end after this fall, if it can go no further. */
const LEAST_FALL = 10;
/** The greatest h k / c, which is 10¹¹ widths from the peak. */
const FURTHEST = 25;

export const placeAt = ({ centre, width }: Peak, step: number, k: number) =>
  centre + EVEN_WIDTHS * width * Math.sinh((step * k) / EVEN_WIDTHS);

/** Climbs to the peak nearest a guess, and fits a parabola to it. It needs no derivatives. */
export function peakOf(f: (v: number) => number, guess: Peak): Peak {
  const at = (v: number, value = f(v)) => (Number.isNaN(value) ? -Infinity : value);
  let { centre, width } = guess;
  let top = at(centre);
  for (let tries = 0, climbs = 0, narrowed = false; tries < 100; tries++) {
    const [below, above] = [at(centre - width), at(centre + width)];
    const drop = 2 * top - below - above;
    if (Math.max(below, above) > top) {
      centre += above > below ? width : -width;
      top = Math.max(below, above);
      if (++climbs > 1) width *= 2;
    } else if (drop > 3) {
      width /= Math.min(Math.sqrt(drop), 8);
      [climbs, narrowed] = [0, true];
    } else if (drop > 0.3) {
      const shift = (width * (above - below)) / (2 * drop);
      return { centre: centre + shift, width: width / Math.sqrt(drop) };
    } else if (narrowed && drop >= 0) return { centre, width };
    else width *= 2;
  }
  throw new LevelsOff(Math.sign(centre - guess.centre) || -1);
}

/**
 * Walks outwards both ways until the mass is negligible, beside its own or beside a greater one whose
 * logarithm is `ceiling`. With `mayCut` it also stops where the mass, by then small, ceases to fall.
 */
export function sinhRule(
  f: (v: number) => number,
  peak: Peak,
  step: number,
  mayCut: boolean,
  ceiling = -Infinity,
): Nodes {
  const logStep = Math.log(step * peak.width);
  const middle = f(peak.centre);
  const [places, logMasses] = [[peak.centre], [middle + logStep]];
  let [first, top] = [0, middle];
  let cut: number | undefined;
  for (const side of [-1, 1]) {
    places.reverse();
    logMasses.reverse();
    for (let k = 1, last = middle, lastDensity = middle; ; k++) {
      const place = placeAt(peak, step, side * k);
      const growth = (step * k) / EVEN_WIDTHS;
      const density = growth < FURTHEST ? f(place) : NaN;
      const value = density + Math.log(Math.cosh(growth));
      const highest = Math.max(top, ceiling - Math.log(peak.width));
      if (mayCut && value > last && last < top - 2 && lastDensity < highest - LEAST_FALL)
        cut = side;
      else if (!(value < Infinity) && !(last < highest - LEAST_FALL)) throw new LevelsOff(side);
      if (cut === side || !(value < Infinity)) break;
      places.push(place);
      logMasses.push(value + logStep);
      if (side < 0) first--;
      if (value < Math.min(highest - FULL_FALL, top - 5)) break;
      [top, last, lastDensity] = [Math.max(top, value), value, density];
    }
  }
  return { first, places, logMasses, cut };
}
