// embed.mjs writes embedded.js. These types are committed, so that type checks need no build.

/** `tasks/thread.ts` with all that it imports, as the text of a script. */
export const threadSource: string;
