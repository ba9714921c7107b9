import base from "../../../vitest.config.mjs";

// These need redis-server and the built command, so they are kept out of `npm test`.
export default {
  ...base,
  test: { ...base.test, include: ["test/*.cluster.ts"], hookTimeout: 60_000, maxWorkers: 3 },
};
