import type { LifetimeRole, TimeUnit } from "@incerta/core/internal";
import type { ColumnRequest, ColumnSelection } from "../select.js";

/** Which column plays each role, how to read it, and any further columns that are wanted. */
export interface LifetimeColumnOptions
  extends
    Readonly<Partial<Record<Exclude<LifetimeRole, "count" | "event">, string>>>,
    ColumnRequest {
  /**
   * The column that says how many units a row stands for, or `false` for one each. One that is among
   * the `numbers` is taken only if it is named here.
   */
  readonly count?: string | false;
  /** The column that marks the failures, or `false` to look for none, of either sense. */
  readonly event?: string | false;
  /** The column of weights for the rows' terms in the likelihood, or `false` if none is meant. */
  readonly weight?: string | false;
  /** The value or values of the event column that mean a failure. Any other means a survivor. */
  readonly failureValue?: string | number | readonly (string | number)[];
  /** The unit of the durations from `start` to `end` (default: days), or that the times are in. */
  readonly timeUnit?: TimeUnit;
  /** The date at which units with an empty `end` were still running. */
  readonly asOf?: string;
  /** Takes `start` and `end` for readings of a meter, such as hours run, and not for dates. */
  readonly readings?: boolean;
  /** Insists that the table is a Nevada chart of warranty returns, or that it is not. Default: if it is laid out as one. */
  readonly nevada?: boolean;
  /** For a Nevada chart, the age in months beyond which returns were not observed. */
  readonly warranty?: number;
  /** Settles dates such as 01/02/2024: day, month or year first. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd";
}

/** The columns of a lifetime file, with any further columns that were asked for. */
export interface LifetimeColumns extends ColumnSelection {
  /**
   * Ready for `fit`. It has `time`, or else `lower` and `upper`; an empty `upper` is NaN. Each can be read
   * with no `!`, so where a file may be of either kind, ask `"time" in data` first.
   */
  readonly data: {
    readonly event?: Float64Array;
    readonly entry?: Float64Array;
    readonly count?: Float64Array;
    readonly weight?: Float64Array;
    readonly rightTruncation?: Float64Array;
  } &
    // A pattern of the type `never` lets the other kind's columns be read, and adds no `undefined` to their type.
    (
      | { readonly time: Float64Array; readonly [absent: `${"lower" | "upper"}${string}`]: never }
      | {
          readonly lower: Float64Array;
          readonly upper: Float64Array;
          readonly [absent: `time${string}`]: never;
        }
    );
  /** The column that was taken for each role. */
  readonly used: Readonly<Partial<Record<LifetimeRole | "weight", string>>>;
  /** For a Nevada chart: whether shipments count from mid-month, and the ages of the units not returned. */
  readonly nevada?: {
    readonly midMonth: boolean;
    readonly inService: { readonly time: Float64Array; readonly count: Float64Array };
  };
  /** The unit of time, where the option or the column's name gives it. */
  readonly timeUnit?: TimeUnit;
}
