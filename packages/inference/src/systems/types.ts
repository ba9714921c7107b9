import type { Continuous, Distribution, Empirical, RandomStream, Seed } from "@incerta/core";

/**
 * What a gate computes: a name, a constant, or an operator over more formulas. `xor` and `iff` fold from the
 * left, so `xor` is true of an odd number.
 */
export type GateFormula<Name extends string = string> =
  | Name
  | boolean
  | { readonly and: readonly GateFormula<Name>[] }
  | { readonly or: readonly GateFormula<Name>[] }
  | { readonly not: GateFormula<Name> }
  | { readonly nand: readonly GateFormula<Name>[] }
  | { readonly nor: readonly GateFormula<Name>[] }
  | { readonly xor: readonly GateFormula<Name>[] }
  | { readonly iff: readonly GateFormula<Name>[] }
  | { readonly imply: readonly [GateFormula<Name>, GateFormula<Name>] }
  | {
      readonly atLeast: number;
      readonly atMost?: number;
      readonly of: readonly GateFormula<Name>[];
    };

/** A life that is known from records: a fit, or a posterior, of `@incerta/reliability`. */
export interface EstimatedLife {
  /** The life under one draw of the parameters. */
  drawModel(random: RandomStream): Distribution;
  /** The life at the estimates. */
  readonly model: Distribution;
}

/**
 * How a part fails: with a probability, which may itself have a distribution; by an age that has a
 * distribution, a fit or a posterior; or as a system of its own. `true` and `false` are house events.
 *
 * | An event may be | It has occurred |
 * | --- | --- |
 * | A number; `true` or `false` | With that probability; always or never (a house event) |
 * | `{ probability: distribution }` | With a probability that is itself uncertain |
 * | Any distribution | If that life ends by the `missionTime` |
 * | A fit, or a posterior | The same, by its `model`, the life at its estimates |
 * | Another system | If its top has. It is a copy, with events named `name.event`. |
 */
export type SystemPart =
  | number
  | boolean
  | { readonly probability: Distribution }
  | Distribution
  | EstimatedLife
  | FaultTree<never>;

/** Parts by name. */
export type NamedParts = Readonly<Record<string, SystemPart>>;

/** Events that can also fail together, from one cause. Each must be given the same part. */
export interface CommonCauseGroup<Name extends string = string> {
  /** The events of the group. */
  readonly members: readonly Name[];
  /** How a member's probability is shared out among the subsets that hold it. */
  readonly model: "beta-factor" | "MGL" | "alpha-factor";
  /** β alone; the Greek letters ρ₂, ρ₃, ...; or α₁, α₂, .... Those past the last are 0. */
  readonly factors: readonly number[];
}

/** A fault tree as plain data. */
export interface FaultTreeDefinition<
  Gate extends string = string,
  Events extends NamedParts = NamedParts,
> {
  /** Each gate's formula, in any order. */
  readonly gates: { readonly [Name in Gate]: GateFormula<NoInfer<Gate | (keyof Events & string)>> };
  /** How each basic event comes about. */
  readonly events: Events;
  /** Groups of events with a common cause. */
  readonly commonCauses?: readonly CommonCauseGroup<NoInfer<keyof Events & string>>[];
  /** The gate to analyse. Default: the one that no other uses. */
  readonly top?: NoInfer<Gate>;
}

/** The names of the events that some parts make. Those of a system within another are `name.event`. */
export type EventNames<Parts> = Parts extends readonly unknown[]
  ? string
  : string extends keyof Parts
    ? string
    : {
        [Name in keyof Parts & (string | number)]: Parts[Name] extends FaultTree<infer Inner>
          ? `${Name}.${Inner}`
          : Parts[Name] extends boolean
            ? never
            : `${Name}`;
      }[keyof Parts & (string | number)];

/** What every way of making a fault tree takes. */
export interface FaultTreeOptions {
  /** The budget on memory and work, of which a node of a decision diagram takes 4. Default 2^26. */
  readonly maxEntries?: number;
}

/** For a question about one age of the system. */
export interface MissionOptions {
  /** The age by which parts with lives may have failed. An Open-PSA model defaults to 8,760. */
  readonly missionTime?: number;
}

/**
 * How much an event matters. P is the top's probability, p the event's, and P₁ and P₀ are P with it certain and impossible.
 *
 * Fussell–Vesely has rival meanings. Ours is the diagnostic importance factor, which is p for an
 * event that does not matter. Nuclear practice means our `criticality`. Textbooks mean the chance,
 * given the top, that a cut set with the event has failed, which is not computed.
 */
export interface Importance {
  /** The event's own probability, p. */
  readonly probability: number;
  /** P₁ − P₀. */
  readonly birnbaum: number;
  /** (P − P₀) / P, which nuclear practice calls Fussell–Vesely. */
  readonly criticality: number;
  /** p P₁ / P: the chance of the event given the top, or diagnostic importance factor. */
  readonly fussellVesely: number;
  /** P₁ / P. */
  readonly riskAchievementWorth: number;
  /** P / P₀, which is infinite for an event that is in every cut set. */
  readonly riskReductionWorth: number;
}

/** The minimal sets of events whose failure, with all else working, fails the system. */
export interface CutSets {
  /** How many there are. */
  readonly count: number;
  /** How many there are of each size, from 0. */
  readonly byOrder: readonly number[];
  /** Up to ten, in descending order of the product of their events' probabilities. */
  readonly likeliest: readonly { readonly events: string[]; readonly probability: number }[];
  /** Doubts about them. */
  readonly warnings: readonly string[];
}

/** For a question that draws the uncertain parameters. */
export interface SystemSamplingOptions {
  /** How many draws. Default 10,000. */
  readonly samples?: number;
  /** The probability within the central interval. Default 0.95. */
  readonly level?: number;
  /** Repeats the draws. */
  readonly seed?: Seed;
}

/** What the draws of the uncertain parameters were. */
export interface SystemSampling {
  /** The probability within an interval. */
  readonly level: number;
  /** How many draws were made. */
  readonly samples: number;
  /** The seed that repeats them. */
  readonly seed: number | string;
  /** Doubts about the result. */
  readonly warnings: readonly string[];
}

/** How sure the top's probability is. */
export interface SystemUncertainty extends SystemSampling {
  /** The point value, as `probability` gives it. */
  readonly estimate: number;
  /** The mean over the draws. */
  readonly mean: number;
  /** The lower end of their central interval. */
  readonly low: number;
  /** The upper end. */
  readonly high: number;
  /** The draws as a distribution. */
  readonly distribution: Empirical;
}

/** The chance that a system works at each of some ages, with pointwise intervals. */
export interface SystemReliability extends SystemSampling {
  /** One for each age. Where nothing is uncertain, `low` and `high` are the estimate. */
  readonly points: readonly {
    readonly age: number;
    readonly estimate: number;
    readonly low: number;
    readonly high: number;
  }[];
}

/** A gate, or a formula within one, as a tree shows it. */
export interface GateNode {
  /** Its operator. */
  readonly operator: "and" | "or" | "not" | "nand" | "nor" | "xor" | "iff" | "imply" | "atLeast";
  /** Names, constants and nested formulas. */
  readonly operands: readonly (GateNode | string | boolean)[];
  /** For `atLeast`, how many operands must be true. */
  readonly min?: number;
  /** For `atLeast`, how many may be, if that is limited. */
  readonly max?: number;
}

/** A system, as the ways in which it fails. Its decision diagram is built once, at the first question. */
export interface FaultTree<Event extends string = string> {
  /** The gate that is analysed. */
  readonly top: string;
  /** The top and the gates under it. */
  readonly gates: Readonly<Record<string, GateNode | string | boolean>>;
  /** The basic events under the top, with those of common causes, sorted. */
  readonly events: readonly string[];
  /** False if a failure is negated somewhere, so that it might mend the system. */
  readonly coherent: boolean;
  /** Whether some event's probability depends on the mission time. */
  readonly timed: boolean;
  /** Whether some event is a fit or a posterior, or has an uncertain parameter. */
  readonly uncertain: boolean;
  /** Doubts about the model. */
  readonly warnings: readonly string[];
  /**
   * The exact probability of the top event. A fit or a posterior stands as its `model`, and a
   * parameter at its mean.
   */
  probability(options?: MissionOptions): number;
  /** Five measures for each of `events`. The ratios are NaN if the top is impossible. */
  importance(options?: MissionOptions): Record<Event | `[${string}]`, Importance>;
  /** Counts the minimal cut sets, of up to `maxOrder` events, without listing them. */
  cutSets(options?: MissionOptions & { readonly maxOrder?: number }): CutSets;
  /**
   * The top's probability over draws of all that is uncertain. Events that share a part or a parameter share its draw.
   *
   * A fit's parameters are drawn from its posterior. One that has none, such as a mixture, is drawn
   * from the normal approximation, which is too narrow with few failures. If its posterior is
   * improper and it has under 30 failures, it needs a prior.
   */
  uncertainty(options?: MissionOptions & SystemSamplingOptions): SystemUncertainty;
  /** The chance that the top has not occurred at each age, with an interval from the same kind of draws. */
  reliability(ages: number | Iterable<number>, options?: SystemSamplingOptions): SystemReliability;
  /** The age at which the top occurs, without repair. An event with a plain probability has failed at 0, or never does. */
  lifetime(): Continuous;
}
