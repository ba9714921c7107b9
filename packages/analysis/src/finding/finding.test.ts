import { bootstrap } from "@incerta/bootstrap";
import { fit, fitCox } from "@incerta/reliability";
import { expect, test } from "vitest";
import { analyses } from "../index.js";
import { bounded, exact, inPercent, money, pValue } from "./figures.js";

const texts = ([estimate, low, high], writing = {}, kind) =>
  bounded({ estimate, low, high }, writing, kind).map(String);

test.each([
  [
    [7837.774, 6120.2, 10433.9],
    ["7,800", "6,100", "10,400"],
  ],
  [
    [300.4, 2.345, 91234],
    ["300", "2.3", "91,200"],
  ],
  [
    [1.5, 1.3, 1.7],
    ["1.50", "1.30", "1.70"],
  ],
  [
    [0.99, 0.9, 0.999996],
    ["0.9900", "0.9000", "0.999996"],
  ],
  [
    [1.4, 1.0004, 2.2],
    ["1.40", "1.0004", "2.20"],
  ],
  [
    [-1234567, -1334567, -1134567],
    ["-1,230,000", "-1,330,000", "-1,130,000"],
  ],
  [
    [3.217e-9, 1.1e-9, 8e-9],
    ["3.2e-9", "1.1e-9", "8.0e-9"],
  ],
  [
    [2.34567, 2.34567, 2.34567],
    ["2.346", "2.346", "2.346"],
  ],
  [
    [null, 8750, null],
    ["none", "8,750", "none"],
  ],
])("%j is shown as %j", (values, shown) => {
  expect(texts(values)).toEqual(shown);
});

test("digits give more, and an age without end is never", () => {
  expect(texts([7837.774, 6120.2, Infinity], { digits: 6 }, "age")).toEqual([
    "7,837.77",
    "6,120.2",
    "never",
  ]);
  expect(texts([7837.774, 6120.2, Infinity], { side: "lower" }, "age")[2]).toBe("none");
  expect([0.04996, 0.2345, 1e-9].map((p) => String(pValue(p)))).toEqual([
    "0.04996",
    "0.23",
    "< 0.001",
  ]);
  expect(inPercent({ estimate: 0.8571, low: 0.843, high: 1 }, {}).map(String)).toEqual([
    "85.7%",
    "84.3%",
    "100.0%",
  ]);
  expect(["€", "CHF"].map((currency) => money(exact(-1200), { currency }))).toEqual([
    "-€1,200",
    "-1,200 CHF",
  ]);
});

const records = { time: [310, 520, 690, 840, 1100, 1200, 1200], event: [1, 1, 1, 1, 1, 0, 0] };

test("a report has its parts in order, and states both costs", async () => {
  const costs = { failureCost: 20_000, preventiveCost: 1500, currency: "€", timeUnit: "days" };
  const html = await (await analyses.policy(records, { ...costs, title: "Pumps <b>" })).toHtml();
  const parts = [
    "<h1>Pumps &#60;b&#62;",
    "With 95% credibility",
    "Inputs and assumptions",
    "€20,000",
    "€1,500",
    "The data<",
    "310 (1)",
    "Figure 1.",
    "Table 2.",
    ">never<",
    "Method",
  ];
  const places = parts.map((part) => html.indexOf(part));
  expect(places).not.toContain(-1);
  expect(places).toEqual(places.toSorted((a, b) => a - b));
  expect(html.replace(/<svg.*?<\/svg>/gs, "")).not.toMatch(/Infinity|weibull\(/);
  await expect(analyses.fit(records, { digits: 0 })).rejects.toThrow("from 1 to 17");
});

test("a policy's year is that of the asset's use, and swapped costs are doubted", async () => {
  const asked = {
    model: "exponential:rate=0.001",
    timeUnit: "hours",
    failureCost: 4.3,
    preventiveCost: 450,
  };
  const finding = await analyses.policy(undefined, { ...asked, perYear: 2000 });
  expect(finding.toJSON().annualCost).toBeCloseTo(2 * 4.3, 9);
  expect(finding.toSection().assumptions).toContain("An asset ages by 2,000 hours in a year.");
  expect(finding.warnings.join()).toMatch("costs less than a planned");
  expect(String(await analyses.policy(undefined, asked))).toMatch(/8,766 hours.*\n.*`perYear`/);
});

test("the summary of the data counts units, and not rows", async () => {
  const counted = {
    time: [1, 2, 3, 4, 5, 6, 5000],
    event: [1, 1, 1, 1, 1, 1, 0],
    count: [1, 1, 1, 1, 2, 3, 1e4],
  };
  expect((await analyses.fit(counted)).toSection().data.rows).toEqual([
    ["time", "1 to 5,000, with the median 5,000"],
    ["event", "failed (9), had not failed (10,000)"],
  ]);
});

test("findings, fits and bootstrap results give a notebook their tables", async () => {
  const finding = await analyses.fit(records);
  const covariates = { "<i>": [0, 1, 0, 1, 0, 1, 1] };
  const results = [
    finding,
    fit("weibull", records),
    fitCox(records, { covariates }),
    bootstrap(records.time, "mean", { seed: 1 }),
    bootstrap(records.time, ["mean", "median"], { seed: 1 }),
  ];
  for (const result of results) {
    const bundle = result._toMime();
    expect(bundle["text/plain"]).toBe(String(result));
    expect(bundle["text/html"]).toMatch(/<table>.*standard error/);
    expect(bundle["text/html"]).not.toContain("<i>");
  }
  expect((await finding[Symbol.for("Jupyter.display")]())["text/html"]).toContain("<svg");
});
