import { requireCount, requireOptions } from "../errors/guards.js";
import { requireWithinLimit } from "../errors/limits.js";
import { resolveSeed, type Seed } from "./seed.js";
import { Stream, type RandomStream } from "./stream.js";

/** Options of every `sample` method. */
export interface SampleOptions {
  /** How many values to draw. */
  readonly size: number;
  /** Drawn and reported if left out. */
  readonly seed?: Seed;
  /** The largest `size` allowed. Default 5·10^7. */
  readonly maxRows?: number;
}

/** Drawn values, with the seed that repeats them. */
export type Sample<Values = Float64Array> = Values & { readonly seed: number | string };

/** Checks the options of `sample`, and gives what `draw` makes of that size from the seed's stream. */
export function seededSample<Values extends object>(
  options: SampleOptions,
  draw: (random: Stream, size: number) => Values,
): Sample<Values> {
  requireOptions("sample", options, ["size", "seed", "maxRows"]);
  const size = requireCount("sample", "size", options.size);
  requireWithinLimit("sample", "values", size, "maxRows", options.maxRows);
  const random = new Stream(resolveSeed("sample", options.seed));
  const values = draw(random, size);
  return Object.defineProperty(values, "seed", { value: random.seed }) as Sample<Values>;
}

/** A sample in a container of its size, which is filled one `draw` at a time. */
export function drawSample<T, Values extends { [index: number]: T }>(
  options: SampleOptions,
  container: (size: number) => Values,
  draw: (random: RandomStream) => T,
): Sample<Values> {
  return seededSample(options, (random, size) => {
    const values = container(size);
    for (let i = 0; i < size; i++) values[i] = draw(random);
    return values;
  });
}
