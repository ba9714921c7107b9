// Basic events: how likely each is at an age, under one draw of whatever is uncertain.
import { NoEstimateError, type Distribution, type RandomStream } from "@incerta/core";
import {
  completeLaw,
  isPlainRecord,
  lawOf,
  requireProbability,
  show,
  type Law,
} from "@incerta/core/internal";
import type { EstimatedLife } from "../types.js";

/** One draw of all that is uncertain. Without `random` it is the point values. */
export class Trial {
  private readonly drawn = new Map<object, unknown>();

  constructor(readonly random?: RandomStream) {}

  /** Makes something once in a trial, so that all who use a parameter or a part share its draw. */
  once<T>(key: object, make: () => T): T {
    if (!this.drawn.has(key)) this.drawn.set(key, make());
    return this.drawn.get(key) as T;
  }
}

export interface BasicEvent {
  readonly timed: boolean;
  readonly uncertain: boolean;
  /** Its probability and the complement, each with its own digits. */
  at(time: number, trial: Trial): readonly [number, number];
  /** For a timed event, the age at which it occurs, or else why it has none. */
  readonly life?: () => Law | string;
}

export const withComplement = (p: number) => [p, 1 - p] as const;

/** The age at which something occurs that has occurred at 0 with probability p, or else never does. */
export function nowOrNever([p, q]: readonly [number, number]): Law {
  const atoms = [
    { value: 0, probability: p },
    { value: Infinity, probability: q },
  ].filter(({ probability }) => probability > 0);
  return completeLaw({
    support: [atoms[0].value, atoms[atoms.length - 1].value],
    atoms,
    pdf: () => 0,
    cdf: () => p,
    sf: () => q,
    draw: (random) => (random.uniform() < p ? 0 : Infinity),
  });
}

/** The event that a number, a distribution, a fit or a posterior stands for. */
export function eventOf(caller: string, name: string, part: unknown): BasicEvent {
  const what = `the event ${show(name)}`;
  if (typeof part === "number") {
    const chances = withComplement(requireProbability(caller, what, part));
    return { timed: false, uncertain: false, at: () => chances };
  }
  if (isPlainRecord(part) && "probability" in part) {
    const law = lawOf(caller, `the probability of ${show(name)}`, part.probability);
    const mean = requireProbability(caller, `the mean probability of ${show(name)}`, law.mean());
    const at: BasicEvent["at"] = (_, trial) =>
      withComplement(trial.random ? trial.once(law, () => law.draw(trial.random!)) : mean);
    return { timed: false, uncertain: true, at };
  }
  const estimated = part as EstimatedLife | undefined;
  const uncertain = typeof estimated?.drawModel === "function";
  const lawFor = (life: Distribution) => lawOf(caller, what, life);
  const point = lawFor(uncertain ? estimated.model : (part as Distribution));
  function draw(random: RandomStream): Law {
    try {
      return lawFor(estimated!.drawModel(random));
    } catch (error) {
      if (!(error instanceof NoEstimateError)) throw error;
      throw new NoEstimateError(
        `uncertainty: the life of ${show(name)} cannot be drawn. Fit it again as its own error advises: "${error.message.replace(/^\w+: /, "")}"`,
      );
    }
  }
  function at(time: number, trial: Trial) {
    const { random } = trial;
    const law = uncertain && random ? trial.once(estimated, () => draw(random)) : point;
    return [law.cdf(time), law.sf(time)] as const;
  }
  return { timed: true, uncertain, at, life: () => point };
}
