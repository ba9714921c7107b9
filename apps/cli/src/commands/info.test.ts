import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

const shifts = "Line,Shift,Fault\na,1,yes\na,2,yes\nb,1,no\nb,2,no\n";

test("info gives each entropy and every pair, the strongest first", async () => {
  const found = (await incerta("info - --json", shifts)).json();
  expect(found).toMatchObject({ unit: "bits", entropy: { Line: 1, Shift: 1, Fault: 1 } });
  expect(found.mutualInformation.map(({ columns, value }) => [...columns, value])).toEqual([
    ["Line", "Fault", 1],
    ["Line", "Shift", 0],
    ["Shift", "Fault", 0],
  ]);
});

test("it says which columns are categories and which are measurements", async () => {
  const { stdout } = await incerta("info generator-fans.csv");
  expect(stdout).toMatch(/time +measurement .* kraskov\n +event +category .* plugIn/);
  expect((await incerta("info generator-fans.csv --estimator shrinkage")).stdout).toMatch(
    /time +measurement in 4 bins .* shrinkage/,
  );
});

test("flags pick the columns, the target, the estimator and the unit", async () => {
  const flags = "--column line --target fault --estimator millerMadow --unit nats --json";
  expectClose((await incerta(`info - ${flags}`, shifts)).json(), {
    target: "Fault",
    mutualInformation: [{ columns: ["Line", "Fault"], value: Math.LN2 + 1 / 8 }],
  });
});

test("a count column weighs the rows in a permutation test", async () => {
  const cells = "a,b,count\nx,x,30\ny,y,10\n";
  const found = (
    await incerta("info - --count count --permutations 99 --seed 1 --json", cells)
  ).json();
  expectClose(found, {
    n: 40,
    seed: 1,
    mutualInformation: [{ value: 2 - 0.75 * Math.log2(3), pValue: 0.01 }],
  });
});

test("an identifier does not head the list, and an empty column is left out", async () => {
  const rows = Array.from({ length: 40 }, (_, i) => `u${i},${i % 4},,${i % 2}`);
  const { stdout, stderr } = await incerta("info -", ["id,a,note,b", ...rows].join("\n"));
  expect(stdout).toMatch(
    /between a and b: 1\.0+ bits \(95% bounds 0\.9[^]*Left out as empty: "note"/,
  );
  expect(stderr).toContain('repeats in "id"');
});

test("bad input exits with 2 and names the cause", async () => {
  const gap = "a,b\n1,2\nNA,3\n2,2\n";
  for (const [flags, message] of [
    ["", /row 2 \(line 3\).*--drop-missing/],
    [" --column c", /no column "c"/],
    [" --column b --estimator plugn", /Did you mean "plugIn"/],
    [" --top 0", /--top/],
  ]) {
    const { status, stderr } = await incerta(`info -${flags}`, gap);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  }
  expect((await incerta("info - --drop-missing --json", gap)).json().entropy).toEqual({
    a: 1,
    b: 0,
  });
});

test("columns can be declared categories or measurements", async () => {
  const line = "info motor-insulation.csv --column time,kelvin --json";
  const { json } = await incerta(`${line} --as-categories time --as-measurements kelvin`);
  expect(json()).toMatchObject({ categories: ["time"], measurements: ["kelvin"] });
  expect((await incerta(`${line} --categories time`)).stderr).toContain("--as-categories");
});
