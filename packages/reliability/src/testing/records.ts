// Small made-up records that several tests share.

export const wearOut = {
  time: [
    112, 118, 121, 125, 127, 130, 133, 135, 137, 139, 141, 143, 146, 148, 151, 154, 158, 162, 168,
    177,
  ],
};

export const twoPopulations = {
  time: [3, 5, 6, 8, 9, 11, 12, 15, 52, 60, 66, 71, 75, 80, 84, 90, 97, 108],
};

/** Ties, late entry on a failure time, and real weights. */
export const awkward = {
  time: [4, 4, 6, 7, 7, 7, 9, 10, 12, 12, 15, 18],
  event: [1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 0],
  entry: [0, 1, 0, 4, 0, 2, 0, 7, 3, 0, 9, 0],
  weight: [0.5, 2, 1, 1.5, 0.7, 1, 1.2, 0.3, 2, 1, 0.9, 1.1],
};

export const covariates = {
  x: [2, 1.5, 0.3, 1.1, 2.4, 0, 0.9, 0.2, 1.7, 0.5, -0.4, 0.1],
  z: [1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1],
};
