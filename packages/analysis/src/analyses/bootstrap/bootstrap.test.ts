import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { analyses } from "../../index.js";

const quick = { replicates: 2000, seed: 1 };
// Each user has 1 to 3 orders. Those of arm b are 10 larger.
const orders = Array.from({ length: 180 }, (_, user) =>
  Array.from({ length: 1 + (Math.floor(user / 3) % 3) }, () => ({
    user,
    arm: "abc"[user % 3],
    revenue: 10 + (Math.floor(user / 3) % 5) + (user % 3 === 1 ? 10 : 0),
  })),
).flat();

test("revenue per user in three arms is one question", async () => {
  const finding = await analyses.bootstrap(orders, {
    ...quick,
    column: "revenue",
    per: "user",
    by: "arm",
  });
  expectClose(
    finding.toJSON(),
    {
      n: 180,
      contrasts: [
        { label: "b", baseline: "a", estimate: 20, relativeChange: 20 / 24 },
        { label: "c" },
      ],
    },
    { relative: 1e-9 },
  );
  expect(finding.headline).toMatch(
    /^The mean of revenue per user is higher in b than in a: 44.0 against 24.0 \(\+83%.* do not tell c from a\.$/,
  );
  expect([finding.charts[0].title, finding.warnings]).toEqual([
    "Each contrast, with its 95% interval",
    [],
  ]);
});

test("where BCa falls short, the JSON keeps it and the reader gets auto's interval", async () => {
  const finding = await analyses.bootstrap(orders, {
    ...quick,
    column: "user",
    statistic: "p99.9",
  });
  expect(finding.toJSON()).toMatchObject({
    interval: { high: 179 },
    autoInterval: { method: "rank", high: "Infinity" },
  });
  expect(finding.headline).toContain("with no upper end");
});

test("several statistics of several columns keep their order", async () => {
  const options = {
    ...quick,
    column: ["revenue", "user"],
    statistic: ["p0.5", "sd"],
    unbiased: true,
  };
  const { statistics } = (await analyses.bootstrap(orders, options)).toJSON();
  expect(statistics.map((one) => `${one.statistic} ${one.column}`)).toEqual([
    "p0.5 revenue",
    "p0.5 user",
    "std revenue",
    "std user",
  ]);
});

test("two scores of the same rows are compared in pairs", async () => {
  const rows = orders.map(({ arm, user }) => ({
    won: arm === "b",
    old: Math.sin(user),
    new: 2 * Math.sin(user),
  }));
  const { contrasts } = (
    await analyses.bootstrap(rows, { ...quick, column: ["won", "old", "new"], statistic: "auc" })
  ).toJSON();
  // The scores rank alike in every resample.
  expect(contrasts).toMatchObject([
    { label: "new", baseline: "old", estimate: 0, standardError: 0, pValue: 1 },
  ]);
});

test("a series reports its automatic block length", async () => {
  const options = { ...quick, column: "user", blocks: "circular", blockLength: "auto" };
  expect((await analyses.bootstrap(orders, options)).toJSON().blockLength).toBeGreaterThan(10);
});

test("hist finds a range that leaves no row out", async () => {
  const { counts, overflow, underflow } = (
    await analyses.hist(orders, { column: "revenue", bins: 3 })
  ).toJSON();
  expect([counts, overflow, underflow]).toEqual([[240, 0, 120], 0, 0]);
});

test("totals that may not be what was meant draw a warning", async () => {
  const warningsOf = async (rows, options) =>
    (await analyses.bootstrap(rows, { ...quick, column: "revenue", ...options })).warnings.join();
  const flags = orders.map((row) => ({ ...row, revenue: row.revenue > 12 }));
  expect(await warningsOf(flags, { per: "user" })).toMatch("not the share of user");
  const gaps = orders.map((row) => ({ ...row, revenue: row.user < 7 ? null : row.revenue }));
  expect(await warningsOf(gaps, { per: "user", dropMissing: true })).toMatch("7 labels of user");
  expect(await warningsOf(orders.slice(1), { statistic: "sum", by: "arm" })).toMatch("119 to 120");
  expect(await warningsOf(orders, { per: "user" })).toBe("");
});

test("a p-value that cannot be small, or is not the interval's, says so", async () => {
  const rows = Array.from({ length: 240 }, (_, i) => ({
    arm: i % 8,
    x: 100 * (i % 8) + Math.sin(i),
  }));
  const warningsOf = async (options) =>
    (
      await analyses.bootstrap(rows, { seed: 1, column: "x", by: "arm", ...options })
    ).warnings.join();
  expect(await warningsOf({ replicates: 200 })).toMatch("among 7 contrasts. Use 560");
  expect(await warningsOf({ replicates: 600, interval: "basic" })).toMatch(
    "that of the bca interval",
  );
});
