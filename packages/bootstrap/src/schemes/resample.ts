// One replicate as a data set, for statistics that take no weights and for methods that make new values.
//
//   smoothed bootstrap     x* = x_I + h Z, for a row I drawn with replacement, Z standard normal and h the noise
//   parametric bootstrap   x* comes from the user's sampler
import { normals, show } from "@incerta/core/internal";
import { eachGroup, allToUserForm, type Dataset } from "../data/groups.js";
import { asObjects, readSample, takeRows, type Sample } from "../data/sample.js";
import { Channel, drawValues, streamOf } from "./urn.js";
import { timesCounts } from "./counts.js";
import { drawRows, drawWeights, innerSeed, urnOf } from "./draws.js";
import { drawsIndividuals, makeLayout, pooledLayouts, runsLayout, type Layout } from "./layout.js";
import type { Sampler } from "./options.js";
import type { Scheme } from "./scheme.js";

/** The data of one replicate. */
export interface Resampled {
  readonly data: Dataset;
  layouts(): readonly Layout[];
}

function addNoise({ columns }: Sample, scheme: Scheme, group: number, replicate: number): void {
  const random = streamOf({ seed: scheme.seed, index: group }, Channel.noise, replicate);
  scheme.noise?.[group].forEach((noise, j) => {
    const cells = columns[j];
    if (!(cells instanceof Float64Array && noise > 0)) return;
    const draws = new Float64Array(cells.length);
    normals(0, noise)(random)(draws);
    for (let row = 0; row < cells.length; row++) cells[row] += draws[row];
  });
}

/** Refuses a sampler that cannot make data of this shape. */
export function checkSampler(
  source: string,
  sampler: unknown,
  data: Dataset,
  scheme: Scheme,
): void {
  if (typeof sampler === "function") {
    if (!scheme.sizes) return;
    throw new TypeError(
      `${source}: a sampler that is a function sets its own size, so leave size out.`,
    );
  }
  if (typeof (sampler as { sample?: unknown }).sample !== "function") {
    throw new TypeError(
      `${source}: sampler must be a distribution or a function, got ${show(sampler)}.`,
    );
  }
  if (data.samples.some(({ columns }) => columns.length > 1) || data.samples.length > 1) {
    throw new TypeError(
      `${source}: a distribution makes one column. For several, or for groups, make sampler a function.`,
    );
  }
}

function simulate(data: Dataset, scheme: Scheme, sampler: Sampler, replicate: number): Sample[] {
  const source = "sampler";
  if (typeof sampler !== "function") {
    const [like] = data.samples;
    const made = sampler.sample({
      size: scheme.sizes?.[0] ?? like.rows,
      seed: innerSeed(scheme, replicate).seed,
    });
    return [{ ...readSample(source, made), form: like.form, names: like.names }];
  }
  const made = sampler(
    streamOf({ seed: scheme.seed, index: 0 }, Channel.sampler, replicate),
    allToUserForm(data),
  );
  const parts: unknown = data.grouped ? ((made as { samples?: unknown })?.samples ?? made) : [made];
  if (!Array.isArray(parts) || parts.length !== data.samples.length) {
    throw new TypeError(
      `${source}: expected an array of ${data.samples.length} groups, got ${show(made)}.`,
    );
  }
  return eachGroup(parts, (part, group) => {
    const like = data.samples[group];
    const holdsObjects = like.form === "column" && !(like.columns[0] instanceof Float64Array);
    const sample = asObjects(readSample(source, part, holdsObjects));
    const places = like.names.map((name) =>
      like.names.length === 1 ? 0 : sample.names.indexOf(name),
    );
    if (places.includes(-1) || sample.names.length !== like.names.length) {
      throw new TypeError(
        `${source}: expected data with ${like.names.join(", ")}, got ${sample.names.join(", ")}.`,
      );
    }
    return { ...like, columns: places.map((j) => sample.columns[j]), rows: sample.rows };
  });
}

/** One group's resample. That of counted rows is the rows that were drawn, with how often as their counts. */
function drawSample(given: Sample, scheme: Scheme, group: number, replicate: number) {
  const layout = scheme.layouts[group];
  const [urn, [cells]] = [urnOf(scheme, group), given.columns];
  const byRow = urn.method === "classical" && !layout.members && !layout.count;
  // A lone column of numbers needs no list of the rows.
  if (byRow && given.columns.length === 1 && cells instanceof Float64Array && !given.objects) {
    const rows = urn.draws;
    const columns = [drawValues(urn, replicate, cells)];
    return { sample: { ...given, columns, rows }, labels: () => ({ rows }) };
  }
  if (!drawsIndividuals(layout)) {
    const drawn = drawRows(scheme, group, replicate);
    return { sample: takeRows(given, drawn.rows), labels: drawn.labels };
  }
  const weights = drawWeights(scheme, group, replicate, new Float64Array(given.rows));
  const count = timesCounts(weights, given.count!);
  const rows = Int32Array.from(count.keys()).filter((row) => count[row] > 0);
  const sample = takeRows({ ...given, count }, rows);
  const stratum = layout.members && rows.map((row) => layout.members!.stratum[row]);
  return { sample, labels: () => ({ ...sample, stratum }) };
}

/** One replicate as data. The Bayesian method has weights only, and must not come here. */
export function drawResample(
  data: Dataset,
  scheme: Scheme,
  sampler: Sampler | undefined,
  replicate: number,
): Resampled {
  if (sampler) {
    const samples = simulate(data, scheme, sampler, replicate);
    return {
      data: { ...data, samples },
      layouts: () => samples.map((sample) => makeLayout(sample)),
    };
  }
  const drawn = data.samples.map((sample, group) => drawSample(sample, scheme, group, replicate));
  const samples = drawn.map(({ sample }) => sample);
  if (scheme.noise) samples.forEach((sample, group) => addNoise(sample, scheme, group, replicate));
  const { blocks } = scheme;
  const layouts = () =>
    blocks
      ? samples.map(({ rows }) => runsLayout(rows, blocks.length))
      : pooledLayouts(drawn.map((part) => part.labels()));
  return { data: { ...data, samples }, layouts };
}
