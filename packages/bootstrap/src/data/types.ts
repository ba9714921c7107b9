import type { Table, TableLike } from "@incerta/core";

/** One sample: a column, an array of columns, or a table. */
export type SampleData = ArrayLike<unknown> | TableLike;

/** Independent samples, as {@link groups} makes them. */
export interface Groups<Samples extends readonly SampleData[] = readonly SampleData[]> {
  /** Tells it from a table. */
  readonly kind: "groups";
  /** The samples, in the order given. */
  readonly samples: Samples;
}

/** What can be resampled. An array of arrays is always columns. */
export type BootstrapData = SampleData | Groups;

/** A column as a callback gets it: numbers come as a `Float64Array`, anything else as an array. */
export type ResampledColumn<Column> =
  Column extends ArrayLike<infer Cell>
    ? [Cell] extends [number]
      ? Float64Array
      : Cell[]
    : Extract<Column, undefined>;

/** What a callback gets: a copy in the shape of the data. For groups, an array with one for each. */
export type Resample<Data> =
  Data extends Groups<infer Samples>
    ? { -readonly [Group in keyof Samples]: Resample<Samples[Group]> }
    : Data extends Table
      ? Table
      : Data extends readonly (ArrayLike<unknown> & object)[]
        ? { -readonly [Index in keyof Data]: ResampledColumn<Data[Index]> }
        : Data extends ArrayLike<unknown>
          ? ResampledColumn<Data>
          : { -readonly [Name in keyof Data]: ResampledColumn<Data[Name]> };

/** The weights that a {@link weighted} callback gets: one for each row, and for groups one array each. */
export type WeightsFor<Data> =
  Data extends Groups<infer Samples>
    ? { -readonly [Group in keyof Samples]: Float64Array }
    : Float64Array;
