import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProgram } from "../program.js";
import { incerta } from "../testing/run.js";

const folder = mkdtempSync(join(tmpdir(), "pictures-"));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name), "utf8");
const unescaped = (html) => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const words = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));

const analyses = createProgram()
  .commands.filter((command) => command.options.some(({ long }) => long === "--json"))
  .map((command) => command.name())
  .filter((name) => name !== "demo" && name !== "worker");

test.each(analyses)(
  "the example in the help of %s runs anywhere, with a chart and a report",
  async (name) => {
    const [, line] = /Example:\s+incerta (.*)/.exec(
      (await incerta([name, "--help"], "", { cwd: folder })).stdout,
    );
    const flags = ["--plot", `${name}.svg`, "--report", `${name}.html`];
    expect((await incerta([...words(line), ...flags], "", { cwd: folder })).status).toBe(0);
    expect(read(`${name}.svg`)).toMatch(/^<svg.*(role-axis-title|data-node=)/);
    expect(read(`${name}.html`)).toMatch(
      /class="finding">[^<]+\.<.*<svg.*<table.*Command.*Seed.*Version/s,
    );
  },
);

test("a report names its input, and its command repeats an unseeded result", async () => {
  const first = await incerta(
    `bootstrap law-schools.csv --column gpa --replicates 500 --report ${at("r.html")}`,
  );
  const report = unescaped(read("r.html"));
  const input = readFileSync(new URL("../../examples/law-schools.csv", import.meta.url));
  expect(report).toContain(createHash("sha256").update(input).digest("hex"));
  const [, line] = /<dd>incerta (.*?)<\/dd>/.exec(report);
  expect((await incerta(words(line))).stdout).toBe(first.stdout);
});

test("a report has the warnings, and a column's name stays text", async () => {
  const name = `<script>a.b[0]'`;
  const flags = ["--time", name, "--report", at("w.html"), "--plot", at("w.png")];
  const { stderr } = await incerta(["fit", "-", ...flags], `${name}\n1\n2\n4\n`);
  expect(unescaped(read("w.html"))).toContain(`<li>${/warning: (.*)/.exec(stderr)[1]}</li>`);
  expect(read("w.html")).toContain(">&lt;script&gt;a.b[0]'</text>");
  expect(read("w.html")).not.toContain("<script");
  expect(read("w.png").slice(1, 4)).toBe("PNG");
});

const fleet = "age,count\n0,5\n20,3\n";

test.each([
  [
    "fit motor-insulation.csv --stress kelvin --use-stress 403.15",
    ["Weibull probability plot", "Life against stress"],
  ],
  ["fit motor-insulation.csv --covariate celsius --family cox", ["Hazard ratios, with 95% bounds"]],
  [
    "fit motor-insulation.csv --covariate celsius --at celsius=130",
    ["Life ratios, with 95% bounds", "Survival at celsius = 130"],
  ],
  [
    "compare motor-insulation.csv --stress kelvin --family weibull",
    ["Fits ranked by BIC", "Fits ranked by BIC"],
  ],
  [
    "bootstrap generator-fans.csv --column time --by event --seed 1",
    [
      "Each contrast, with its 95% interval",
      "Each group, with its 95% interval",
      "Bootstrap distribution",
    ],
  ],
  [
    "bootstrap motor-insulation.csv --column time --by celsius --seed 1",
    ["Each contrast, with its 95% interval", "Each group, with its 95% interval"],
  ],
  [
    "hist law-schools.csv --column lsat,gpa --bins 4 --range 500,700,2,4",
    ["Each axis, summed over the others"],
  ],
  ["info motor-insulation.csv --target event", ["What each column tells about event"]],
  [
    "policy --model weibull:shape=3,scale=40 --failure-cost 9 --preventive-cost 2 --fleet -",
    [
      "Annual cost by replacement age",
      "Expected replacements by year",
      "Expected spending by year",
    ],
  ],
])("%s has its own charts", async (line, titles) => {
  expect(
    (await incerta(`${line} --report ${at("each.html")}`, line.endsWith("-") ? fleet : "")).status,
  ).toBe(0);
  const found = read("each.html").matchAll(/role="img"><title>([^<]*)/g);
  expect(Array.from(found, ([, title]) => title)).toEqual(titles);
});

test("query writes a network's graph", async () => {
  await incerta(`query chest-clinic.bif --target lung --given smoke=yes --plot ${at("g.dot")}`);
  expect(read("g.dot")).toMatch(/^digraph.*smoke = yes.*lung\\nyes: 10%/s);
});

test.each([
  ["--plot a.gif", "must end in .svg"],
  ["--plot a.dot", "must end in .svg"],
  ["--report a.pdf", "must end in .html"],
  ["--plot a.html --report ./a.html", "--plot and --report name the same file"],
  ["--plot no/a.svg", "folder does not exist"],
  ["--plot in.json", "this is an input"],
])("%s is refused before any work", async (flags, message) => {
  writeFileSync(at("in.json"), '{ "time": [1, 2, 4] }');
  const { status, stdout, stderr } = await incerta(`fit in.json ${flags}`, "", { cwd: folder });
  expect([status, stdout, existsSync(at("a.html"))]).toEqual([2, "", false]);
  expect(stderr).toContain(message);
});

test("a report's table tells values near 10^9 apart", async () => {
  const words = ["bootstrap", "-", "--column", "x", "--seed", "1", "--report", at("n.html")];
  await incerta([...words, "--interval", "bca"], "x\n1000000000.25\n1000000000.75\n");
  expect(read("n.html")).toContain('<td class="number">1,000,000,000.25</td>');
});
