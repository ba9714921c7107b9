/** How long some work took, and what it found. */
export interface Timing {
  readonly seconds: number;
  readonly answer: readonly number[];
  readonly version?: string;
}

/** One line of the report. */
export interface Measurement {
  /** The figure, in words. */
  readonly text: string;
  /** Whether it meets its target. Left out where there is none. */
  readonly met?: boolean;
}

export interface Benchmark {
  /** Such as `fit/weibull`. The command line picks benchmarks by any part of it. */
  readonly name: string;
  readonly work: string;
  measure(): Measurement | Promise<Measurement>;
}

/** Thrown for a benchmark that cannot run on this machine, with the reason. */
export class Skipped extends Error {}

/** The least time of several runs, for at least a third of a second so that quick work warms up. */
export async function bestTime(
  work: () => readonly number[] | Promise<readonly number[]>,
  runs = 5,
): Promise<Timing> {
  let seconds = Infinity;
  let answer: readonly number[] = [];
  for (
    let run = 0, begun = performance.now();
    run < runs || performance.now() - begun < 300;
    run++
  ) {
    const start = performance.now();
    const result = work();
    answer = result instanceof Promise ? await result : result;
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds, answer };
}

export function duration(seconds: number): string {
  return seconds < 1
    ? `${Number((seconds * 1000).toPrecision(3))} ms`
    : `${Number(seconds.toPrecision(3))} s`;
}

/** One timing as a multiple of another, which should be at most `most`. */
export function timesAsLong(ours: Timing, base: Timing, most: number): Measurement {
  const ratio = ours.seconds / base.seconds;
  return {
    text: `${Number(ratio.toPrecision(3))}x as long: ${duration(ours.seconds)} against ${duration(base.seconds)}, target within ${most}x`,
    met: ratio <= most,
  };
}

export interface Comparison {
  /** What the peer is called in the report. */
  readonly peer: string;
  /** The least ratio of the peer's time to ours that we aim for. */
  readonly target?: number;
  /** How far apart the two answers may be. */
  readonly tolerance: { readonly relative?: number; readonly absolute?: number };
}

/** The ratio of two timings. A fast wrong answer is worth nothing, so it throws if they disagree. */
export function compare(
  ours: Timing,
  theirs: Timing,
  { peer, target, tolerance }: Comparison,
): Measurement {
  const { relative = 0, absolute = 0 } = tolerance;
  const agree = (value: number, i: number) =>
    Math.abs(ours.answer[i] - value) <= absolute + relative * Math.abs(value);
  if (
    theirs.answer.length === 0 ||
    ours.answer.length !== theirs.answer.length ||
    !theirs.answer.every(agree)
  ) {
    throw new Error(
      `the answers differ: ours [${ours.answer.slice(0, 8).join(", ")}], ${peer} [${theirs.answer.slice(0, 8).join(", ")}]`,
    );
  }
  const ratio = theirs.seconds / ours.seconds;
  const name = theirs.version ? `${peer} (${theirs.version})` : peer;
  return {
    text: `${Number(ratio.toPrecision(3))}x ${name}: ${duration(ours.seconds)} against ${duration(theirs.seconds)}${target ? `, target ${target}x` : ""}`,
    met: target === undefined ? undefined : ratio >= target,
  };
}
