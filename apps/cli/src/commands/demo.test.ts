import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { incerta } from "../testing/run.js";

function emptyFolder() {
  const cwd = mkdtempSync(join(tmpdir(), "demo-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return cwd;
}

test("the demo gives a short account of five analyses, and writes their report", async () => {
  const cwd = emptyFolder();
  const { status, stdout, stderr } = await incerta("demo", "", { cwd });
  expect([status, stderr]).toEqual([0, ""]);
  for (const shown of [
    "1.06",
    "26,000",
    "best by BIC",
    "95% credibility",
    "10% fail by 3,100 hours",
    "The Pearson correlation of lsat and gpa is 0.78,",
    "lung",
  ])
    expect(stdout).toContain(shown);
  expect(stdout.split("\n").length).toBeLessThan(40);
  const report = readFileSync(join(cwd, "incerta-demo.html"), "utf8");
  expect([report.match(/<section>/g)?.length, report.match(/<svg/g)?.length]).toEqual([5, 11]);
  expect([stdout, report].map((text) => text.includes("The report, with"))).toEqual([true, false]);
});

test("--no-report writes nothing", async () => {
  const cwd = emptyFolder();
  const parts = (await incerta("demo --no-report --json", "", { cwd })).json();
  expect(Object.keys(parts)).toEqual(["fit", "compare", "policy", "bootstrap", "query"]);
  expect(readdirSync(cwd)).toEqual([]);
});
