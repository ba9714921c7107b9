// ln Γ(x), by its Taylor series about 2 with Γ(x + 1) = x Γ(x), and from x = 15 by Stirling's series:
//
//   ln Γ(x) = (x - 1/2) ln x - x + ln √(2π) + 1 / 12x - 1 / 360x³ + ...
//
// Written here because @stdlib's gammaln adds 13 kB gzipped to every bundle, and because the
// Stirling remainder and the forms near 1 are needed on their own.
export const EULER_GAMMA = 0.5772156649015329;
export const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** (ζ(k) - 1) / k for k = 2, 3, ... */
const ZETA_TERMS = [
  0.3224670334241132, 0.0673523010531981, 0.020580808427784546, 0.007385551028673986,
  0.0028905103307415234, 0.001192753911703261, 0.0005096695247430425, 0.00022315475845357939,
  9.945751278180853e-5, 4.492623673813314e-5, 2.050721277567069e-5, 9.439488275268397e-6,
  4.374866789907488e-6, 2.039215753801366e-6, 9.55141213040742e-7, 4.492469198764566e-7,
  2.1207184805554665e-7, 1.0043224823968099e-7, 4.7698101693639804e-8, 2.2711094608943164e-8,
  1.0838659214896955e-8, 5.183475041970047e-9, 2.4836745438024785e-9, 1.1921401405860912e-9,
  5.731367241678862e-10, 2.7595228851242334e-10,
];

/** ln Γ(2 + x) for |x| <= 1/2, by its Taylor series. */
function nearTwo(x: number): number {
  let sum = 0;
  for (let k = ZETA_TERMS.length - 1; k >= 0; k--) sum = ZETA_TERMS[k] - x * sum;
  return x * (1 - EULER_GAMMA + x * sum);
}

// A density or a tail asks for the same few shapes at every x, so recent results are kept.
const recentArguments = /* @__PURE__ */ new Float64Array(256);
const recentResults = /* @__PURE__ */ new Float64Array(256);

/** ln Γ(1 + x), with full relative precision for small x. */
export function logGamma1p(x: number): number {
  const slot = (x * 16) & 255;
  if (recentArguments[slot] === x && x !== 0) return recentResults[slot];
  const result = Math.abs(x) <= 0.5 ? nearTwo(x) - Math.log1p(x) : logGamma(1 + x);
  recentArguments[slot] = x;
  return (recentResults[slot] = result);
}

/** ln Γ(x + 1) less Stirling's (x + 1/2) ln x - x + ln √(2π). */
export function stirlingError(x: number): number {
  if (x < 15) return logGamma1p(x) - (x + 0.5) * Math.log(x) + x - LOG_ROOT_TWO_PI;
  const s = 1 / (x * x);
  return (
    (1 / 12 -
      s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s * (1 / 1188 - (s * 691) / 360360))))) /
    x
  );
}

/**
 * The natural logarithm of the gamma function, for x >= 0. NaN below 0.
 *
 * @example
 * logGamma(5); // => 3.178054
 */
export function logGamma(x: number): number {
  if (!(x >= 0)) return NaN;
  if (x < 0.5) return logGamma1p(x) - Math.log(x);
  if (x <= 1.5) return logGamma1p(x - 1);
  if (x === Infinity) return x;
  if (x >= 15) return (x - 0.5) * Math.log(x) - x + LOG_ROOT_TWO_PI + stirlingError(x);
  let product = 1;
  while (x > 2.5) product *= --x;
  return nearTwo(x - 2) + Math.log(product);
}

/** ln Γ(x + step) - ln Γ(x), without the cancellation of the plain difference. */
export function logGammaStep(x: number, step: number): number {
  let shifted = 0;
  for (; x < 15; x++) shifted -= Math.log1p(step / x);
  const growth = Math.log1p(step / x);
  // The first term of the Stirling remainder is differenced exactly, and the rest to first order
  // where the step is so small that subtracting them would leave only rounding.
  const s = 1 / (x + step / 2) ** 2;
  const remainder =
    step < 1e-3
      ? step *
        (-1 / (12 * x * (x + step)) + s * s * (1 / 120 - s * (1 / 252 - s * (1 / 240 - s / 132))))
      : stirlingError(x + step) - stirlingError(x);
  return shifted + (x - 0.5) * growth + step * (Math.log(x + step) - 1) + remainder;
}

/**
 * The natural logarithm of the beta function, for positive arguments of any size.
 *
 * @example
 * logBeta(2, 3); // => -2.484907
 */
export function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  return logGamma(small) - logGammaStep(Math.max(a, b), small);
}
