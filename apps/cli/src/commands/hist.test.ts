import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { histogram, histogramFromJSON, regularAxis } from "@incerta/bootstrap";
import { afterAll, expect, test } from "vitest";
import { incerta } from "../testing/run.js";

const folder = mkdtempSync(join(tmpdir(), "incerta-hist-"));
afterAll(() => rmSync(folder, { recursive: true }));

const rows = Array.from({ length: 60_000 }, (_, i) => [
  i,
  (i % 110) / 10 - 0.5,
  1 + (i % 3),
  "ab"[i % 2],
]);
function file(name, some) {
  writeFileSync(join(folder, name), `event,x,w,side\n${some.join("\n")}\n`);
  return join(folder, name);
}
const [whole, first, second] = [
  file("whole.csv", rows),
  file("first.csv", rows.slice(0, 500)),
  file("second.csv", rows.slice(500)),
];
const words = (flags) => flags.split(" ").filter(Boolean);
const hist = (files, flags = "") =>
  incerta(["hist", ...files, ...words(`--column x --bins 5 --range 0,10 --json ${flags}`)]);
async function part(name, from, flags) {
  expect((await hist([from, "--out", join(folder, name)], flags)).status).toBe(0);
  return join(folder, name);
}

test("a streamed file gives what one fill of the library does", async () => {
  const made = histogram([regularAxis({ bins: 5, low: 0, high: 10 })], { seed: 3 }).fill(
    [rows.map((row) => row[1])],
    { weight: rows.map((row) => row[2]) },
  );
  expect((await hist([whole], "--weight w --seed 3")).json()).toMatchObject({
    edges: [0, 2, 4, 6, 8, 10],
    counts: [...made.nominal()],
    std: [...made.std()],
    underflow: made.bin(-1).nominal,
    entries: 60_000,
  });
  expect(
    histogramFromJSON(
      readFileSync(await part("stored.json", whole, "--weight w --seed 3"), "utf8"),
    ).equals(made),
  ).toBe(true);
});

test("with ids, parts that are merged equal the whole, as do the files in any order", async () => {
  const { counts, std } = (await hist([whole], "--id event")).json();
  const parts = [
    await part("a.json", first, "--id event --seed 1"),
    await part("b.json", second, "--id event --seed 1"),
  ];
  expect((await incerta(["merge", ...parts, "--json"])).json()).toMatchObject({ counts, std });
  expect((await hist([second, first], "--id event")).json()).toMatchObject({ counts, std });
  expect((await incerta(["merge", ...parts, parts[0]])).stderr).toMatch(/same records as/);
});

test("merge refuses the same stream, other axes and a damaged part, and names the file", async () => {
  const one = await part("one.json", first, "--seed 1");
  writeFileSync(join(folder, "cut.json"), readFileSync(one, "utf8").slice(0, 300));
  for (const [other, message] of [
    [await part("same.json", second, "--seed 1"), /same\.json: .*same stream/],
    [await part("other.json", second, "--column w --range 0,4"), /other\.json: the axes differ/],
    [join(folder, "cut.json"), /cut\.json: this is not JSON/],
  ]) {
    expect(await incerta(["merge", one, other])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  }
  expect(
    (await incerta(["merge", one, await part("two.json", second, "--seed 2"), "--json"])).json()
      .counts,
  ).toEqual((await hist([whole])).json().counts);
});

test("edges, categories and two axes", async () => {
  const run = async (flags) =>
    (await incerta(`hist - --json ${flags}`, "x,y,side\n0.5,1,a\n3,1,b\n3,-1,b\n9,9,c\n")).json();
  expect(await run("--column x --edges 0,1,5")).toMatchObject({ counts: [1, 2], overflow: 1 });
  expect(await run("--column side --categories b,a")).toMatchObject({
    categories: ["b", "a"],
    counts: [2, 1],
    overflow: 1,
  });
  expect(await run("--column x,y --bins 2 --range 0,4,-2,2")).toMatchObject({
    shape: [2, 2],
    counts: [0, 1, 1, 1],
  });
});

test("the examples in the help run, and agree", async () => {
  async function example(name) {
    const [, line] = /Example:\s+incerta (.*)/.exec((await incerta(`${name} --help`)).stdout);
    return (await incerta(`${line} --json`)).json();
  }
  const [filled, merged] = [await example("hist"), await example("merge")];
  expect([merged.counts, merged.entries]).toEqual([filled.counts, 70]);
});

test.each([
  ["--column x", "--range"],
  ["--column x --range 1", "a low and a high"],
  ["--column x --range 1,0", "below high"],
  ["--column x --range 0,1 --bins 1e9", "--max-entries"],
  ["--column x --range 0,1", "row 2 (line 3)"],
])("%s is refused", async (flags, message) => {
  expect(await incerta(`hist - ${flags}`, "x,y\n1,1\nNA,1\n")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("the table tells narrow bins near 10^9 apart", async () => {
  const flags = "--column x --bins 3 --range 1000000000,1000000001.5";
  const { stdout } = await incerta(`hist - ${flags}`, "x\n1000000001.25\n");
  expect(stdout).toMatch(/^ +1,000,000,001 +1,000,000,001\.5 +1 /m);
});
