export { contractionKernel } from "./contraction/kernel.js";
export type { ContractionKernel } from "./contraction/layout.js";

export { crossProductKernel } from "./cross-product/kernel.js";
export { MOST_COLUMNS as CROSS_PRODUCT_COLUMNS } from "./cross-product/layout.js";

export { likelihoodKernel } from "./likelihood/kernel.js";
export { CHUNK_ROWS as LIKELIHOOD_ROWS, type LikelihoodKernel } from "./likelihood/layout.js";

export { piecewiseKernel } from "./piecewise/kernel.js";
export { MAX_PIECES, PIECE_SIZE, TERMS } from "./piecewise/layout.js";

export { streamState, type Key } from "./random/philox.js";
export { LANE_STATE_WORDS, seedLanes, xoshiro, xoshiroUniform } from "./random/xoshiro.js";

export { resampleKernel } from "./resample/kernel.js";
export { BATCH, BLOCK_ROWS, DRAW_CHUNK, SUMS, type ResampleKernel } from "./resample/layout.js";

export { tallyKernel } from "./tally/kernel.js";
export { TALLY_PAGE, TALLY_RECORDS, type TallyKernel } from "./tally/layout.js";

export { drawGamma } from "./variates/gamma.js";
export { variatesKernel } from "./variates/kernel.js";
export type { VariatesKernel } from "./variates/layout.js";
