// embed.mjs writes embedded.js. These types are committed, so that type checks need no build.

/** The whole worker, as the text of a script. */
export const workerSource: string;
