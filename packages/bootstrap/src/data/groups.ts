import { DataError } from "@incerta/core";
import { isRecord } from "@incerta/core/internal";
import { toUserForm, readSample, type Sample } from "./sample.js";
import type { Groups, SampleInput } from "./types.js";

/**
 * Independent samples, each resampled at its own size. A built-in statistic of two groups is the
 * first group's less the second's; a callback gets an array with a resample of each.
 *
 * @example
 * bootstrap(groups([5, 7, 9], [1, 2, 3, 6]), "mean", { seed: 1 }).estimate; // => 4
 */
export function groups<const Samples extends readonly SampleInput[]>(
  ...samples: Samples
): Groups<Samples> {
  if (samples.length === 0) throw new RangeError("groups: pass one sample or more, got none.");
  return Object.freeze({ kind: "groups", samples });
}

/** The data, checked and copied. Data that are not groups are a single sample. */
export interface Dataset {
  readonly samples: readonly Sample[];
  readonly grouped: boolean;
}

/** Runs `read` on each sample, so that a fault names its group and its row in the user's data. */
export function eachGroup<In, Out>(
  samples: readonly In[],
  read: (sample: In, group: number) => Out,
): Out[] {
  return samples.map((sample, group) => {
    try {
      return read(sample, group);
    } catch (error) {
      const origin = (sample as Partial<Sample> | undefined)?.origin;
      if (!(error instanceof DataError) || (samples.length === 1 && !origin)) throw error;
      const { source, row } = error.location;
      throw new DataError(error.reason, {
        ...error.location,
        source: samples.length === 1 ? source : `${source}: group ${group + 1}`,
        row: row === undefined ? row : (origin?.[row] ?? row),
      });
    }
  });
}

export function readDataset(source: string, data: unknown, forCallback: boolean): Dataset {
  const grouped = isRecord(data) && data.kind === "groups" && Array.isArray(data.samples);
  const given = grouped ? (data.samples as unknown[]) : [data];
  return {
    samples: eachGroup(given, (sample) => readSample(source, sample, forCallback)),
    grouped,
  };
}

export function allToUserForm({ samples, grouped }: Dataset, convert = toUserForm): unknown {
  return grouped ? samples.map(convert) : convert(samples[0]);
}
