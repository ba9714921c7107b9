// A histogram of several inputs, with a part for each. Input i takes stream i of the seed, so they can be filled apart.
import {
  histogram,
  histogramFromJSON,
  type AccumulatorOptions,
  type Axis,
  type Histogram,
  type StoredHistogram,
} from "@incerta/bootstrap";
import type { Plan } from "@incerta/core/internal";
import { fillHistogram, type FileTable, type FillHistogramOptions } from "@incerta/io";
import { openInput, type Files, type Reading } from "../../input/input.js";

interface Filling {
  readonly axes: readonly Axis[];
  /** With its seed. */
  readonly accumulator: AccumulatorOptions;
  readonly columns: FillHistogramOptions;
}

interface Filled<Form = Histogram> {
  readonly histogram: Form;
  readonly rowCount: number;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export function planFilling(
  { axes, accumulator, columns }: Filling,
  size: number,
  batchesOf: (input: number) => AsyncIterable<FileTable>,
): Plan<Filled, Promise<Filled>> {
  const said: Omit<Filled, "histogram">[] = [];
  let total: Histogram | undefined;
  return {
    size,
    async compute(stream) {
      const part = histogram(axes, { ...accumulator, stream });
      return { ...(await fillHistogram(part, batchesOf(stream), columns)), histogram: part };
    },
    add({ histogram: part, ...rest }) {
      if (total) total.merge(part);
      else total = part;
      said.push(rest);
    },
    finish: () => ({
      histogram: total!,
      rowCount: said.reduce((sum, { rowCount }) => sum + rowCount, 0),
      notes: said.flatMap(({ notes }) => notes),
      warnings: said.flatMap(({ warnings }) => warnings),
    }),
    pack: (part) => ({ ...part, histogram: part.histogram.toJSON() }),
    unpack(packed) {
      const part = packed as Filled<StoredHistogram>;
      return {
        ...part,
        histogram: histogramFromJSON(part.histogram, { maxEntries: accumulator.maxEntries }),
      };
    },
  };
}

export const planOf = (
  { filling, paths, reading }: { filling: Filling; paths: string[]; reading: Reading },
  files?: Files,
) => planFilling(filling, paths.length, (input) => openInput(paths[input], files).batches(reading));
