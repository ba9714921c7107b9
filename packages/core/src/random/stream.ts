import { streamState, xoshiro, xoshiroUniform, type Key } from "@incerta/kernels";
import { requireCount, requireOptions } from "../errors/guards.js";
import { resolveSeed, type ResolvedSeed, type Seed } from "./seed.js";

/** A seeded source of random numbers. Each draw advances it. */
export interface RandomStream {
  /** The seed that repeats this stream: the one given, or the one drawn. */
  readonly seed: number | string;
  /** A uniform number strictly between 0 and 1. */
  uniform(): number;
  /** A whole number from 0 to `size - 1`, each exactly as likely. */
  integer(size: number): number;
  /** A standard normal number. */
  normal(): number;
  /** An exponential number of mean 1. */
  exponential(): number;
}

/** A `RandomStream` that can jump to another of its key's streams without allocating. */
export class Stream implements RandomStream {
  readonly seed: number | string;
  private readonly key: Key;
  readonly state = new Int32Array(4);
  private spareNormal = NaN;

  constructor(
    { seed, key }: ResolvedSeed,
    index = 0,
    private readonly channel = 0,
  ) {
    this.seed = seed;
    this.key = key;
    this.restart(index);
  }

  /** Moves to the start of stream `index`. */
  restart(index: number): this {
    streamState(this.state, this.key, index, this.channel);
    this.spareNormal = NaN;
    return this;
  }

  /** A stream that is independent of this one, and takes its key from it. */
  split(): Stream {
    const key = [this.word(), this.word(), this.word(), this.word()] as const;
    return new Stream({ seed: this.seed, key });
  }

  /** 32 random bits, unsigned. */
  word(): number {
    return xoshiro(this.state, 0, 1) >>> 0;
  }

  uniform(): number {
    return xoshiroUniform(this.state);
  }

  integer(size: number): number {
    if (!(Number.isSafeInteger(size) && size >= 1)) {
      throw new RangeError(`integer: size must be a whole number, 1 or more, got ${size}.`);
    }
    const wide = size > 0x1_0000_0000;
    const range = wide ? 0x20_0000_0000_0000 : 0x1_0000_0000;
    const share = Math.floor(range / size);
    for (;;) {
      const draw = wide ? (this.word() >>> 11) * 0x1_0000_0000 + this.word() : this.word();
      // Draws beyond the last whole share would favour some values, so they are made again.
      if (draw < share * size) return Math.floor(draw / share);
    }
  }

  normal(): number {
    const spare = this.spareNormal;
    if (!Number.isNaN(spare)) {
      this.spareNormal = NaN;
      return spare;
    }
    // Marsaglia's polar method gives two at a time.
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const square = x * x + y * y;
      if (square < 1) {
        const factor = Math.sqrt((-2 * Math.log(square)) / square);
        this.spareNormal = y * factor;
        return x * factor;
      }
    }
  }

  exponential(): number {
    return -Math.log(this.uniform());
  }
}

/** Options of {@link randomStream}. */
export interface RandomStreamOptions {
  /** Drawn and reported if left out. */
  readonly seed?: Seed;
  /** Which of the seed's independent streams to give, such as a replicate's number. Default 0. */
  readonly index?: number;
}

/**
 * A stream of random numbers (xoshiro128++, started by Philox). A seed and an index give the same
 * stream on every machine.
 *
 * @example
 * randomStream({ seed: 1 }).integer(6) < 6; // => true
 */
export function randomStream(options: RandomStreamOptions = {}): RandomStream {
  requireOptions("randomStream", options, ["seed", "index"]);
  const index = requireCount("randomStream", "index", options.index ?? 0);
  return new Stream(resolveSeed("randomStream", options.seed), index);
}
