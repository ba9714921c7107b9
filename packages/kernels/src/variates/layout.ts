/** Variates that are drawn at a time. */
export const BLOCK = 1024;
/** The layers of the ziggurat. */
export const LAYERS = 256;

/** Each loop advances `state` and writes the first `count` values. No value depends on `count`. */
export interface VariatesKernel {
  /** The four words of a xoshiro128++ generator. */
  readonly state: Int32Array;
  /** The half-width of each layer of the ziggurat, from the lowest. */
  readonly edges: Float64Array;
  /** e^(-x² / 2) at each edge. */
  readonly heights: Float64Array;
  readonly values: Float64Array;
  uniforms(count: number): void;
  normals(count: number, mean: number, sd: number): void;
  /** For a shape of 1 or more. */
  gammas(count: number, shape: number, scale: number): void;
}
