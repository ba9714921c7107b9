import { beta, exponential, LimitError, logLogistic, normal, pmf, weibull } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { typeErrors } from "@incerta/testing/compile";
import fc from "fast-check";
import { expect, test } from "vitest";
import { faultTree, kOutOfN, linkNetwork, parallel, series } from "../index.js";

const range = (n, f) => Array.from({ length: n }, (_, i) => f(i));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const ones = (bits) => bits.filter(Boolean).length;
const unit = exponential({ rate: 1 });
const bridge = (part) =>
  linkNetwork({
    links: {
      a: ["in", 1, part],
      b: ["in", 2, part],
      c: [1, 2, part],
      d: [1, "out", part],
      e: [2, "out", part],
    },
    from: "in",
    to: "out",
  });

const GATES = {
  and: [(of) => ({ and: of }), (x) => x.every(Boolean)],
  or: [(of) => ({ or: of }), (x) => x.some(Boolean)],
  vote: [(of) => ({ atLeast: 2, of }), (x) => ones(x) >= 2],
  nand: [(of) => ({ nand: of }), (x) => !x.every(Boolean)],
  nor: [(of) => ({ nor: of }), (x) => !x.some(Boolean)],
  xor: [(of) => ({ xor: of }), (x) => ones(x) % 2 === 1],
  iff: [(of) => ({ iff: of }), (x) => x.reduce((a, b) => a === b)],
  imply: [([a, b]) => ({ imply: [a, { not: b }] }), ([a, b]) => !a || !b],
  between: [(of) => ({ atLeast: 1, atMost: 2, of }), (x) => ones(x) >= 1 && ones(x) <= 2],
};

test.each([
  ["coherent", ["and", "or", "vote"]],
  ["any", Object.keys(GATES)],
])("%s trees agree with their truth tables", (_, kinds) => {
  const gate = fc.tuple(
    fc.constantFrom(...kinds),
    fc.array(fc.noBias(fc.nat(999)), { minLength: 2, maxLength: 4 }),
  );
  const chances = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 5, maxLength: 9 });
  const check = (percents, steps, maxOrder) => {
    const n = percents.length;
    const p = percents.map((percent) => percent / 100);
    // Each gate reads the one before it, and others anywhere.
    const reads = steps.map(([, picks], g) =>
      picks.map((pick, i) => (i === 0 ? n + g - 1 : pick % (n + g))),
    );
    const tree = faultTree({
      gates: Object.fromEntries(
        steps.map(([kind], g) => [`x${n + g}`, GATES[kind][0](reads[g].map((i) => `x${i}`))]),
      ),
      events: Object.fromEntries(p.map((chance, i) => [`x${i}`, chance])),
      top: `x${n + steps.length - 1}`,
    });
    const members = (world) => range(n, (i) => i).filter((i) => (world >> i) & 1);
    const failing = range(2 ** n, (world) => world).filter((world) => {
      const values = range(n, (i) => Boolean((world >> i) & 1));
      steps.forEach(([kind], g) => values.push(GATES[kind][1](reads[g].map((i) => values[i]))));
      return values.at(-1);
    });
    const top = (q) =>
      sum(failing.map((world) => q.reduce((all, x, i) => all * ((world >> i) & 1 ? x : 1 - x), 1)));
    expectClose(tree.probability(), top(p));
    for (const [name, own] of Object.entries(tree.importance())) {
      const [without, within] = [0, 1].map((state) => top(p.with(Number(name.slice(1)), state)));
      expectClose(own.birnbaum, within - without, { absolute: 1e-13 });
      expectClose(own.riskReductionWorth, top(p) / without, { relative: 1e-9 });
      expectClose(own.riskAchievementWorth, within / top(p), { relative: 1e-9 });
    }
    const minimal = failing
      .filter((world) => !failing.some((other) => other < world && (other & world) === other))
      .map(members)
      .filter((set) => set.length <= (maxOrder ?? n));
    const found = tree.cutSets({ maxOrder });
    expect(found.count).toBe(minimal.length);
    found.byOrder.forEach((count, order) =>
      expect(count).toBe(ones(minimal.map((set) => set.length === order))),
    );
    const products = minimal
      .map((set) => set.reduce((all, i) => all * p[i], 1))
      .sort((a, b) => b - a);
    expectClose(
      found.likeliest.map((set) => set.probability),
      products.slice(0, 10),
    );
    for (const { events } of found.likeliest)
      expect(minimal.map((set) => set.map((i) => `x${i}`))).toContainEqual(events);
  };
  fc.assert(
    fc.property(
      chances,
      fc.array(gate, { minLength: 1, maxLength: 9 }),
      fc.option(fc.nat(4), { nil: undefined }),
      check,
    ),
    { numRuns: 300 },
  );
});

test("a tree 4,000 gates deep is solved, with shared events or without", () => {
  for (const size of [4001, 50]) {
    const gates = Object.fromEntries(
      range(4000, (i) => [`g${i}`, { [i % 2 ? "and" : "or"]: [`e${i % size}`, `g${i + 1}`] }]),
    );
    const events = Object.fromEntries(range(size, (i) => [`e${i}`, 0.5]));
    const tree = faultTree({ gates: { ...gates, g4000: `e${4000 % size}` }, events });
    // P = 1/2 + P/4.
    expectClose(tree.probability(), 2 / 3);
    expect(tree.cutSets({ maxOrder: 3 }).byOrder).toEqual([0, 1, 1, 1]);
  }
});

test("cut sets are counted without being listed", () => {
  const trains = parallel(range(20, () => series(range(5, () => 0.01))));
  expect(trains.cutSets().count).toBe(5 ** 20);
  expectClose(trains.probability(), (1 - 0.99 ** 5) ** 20);
});

test("a network of links is its two-terminal reliability", () => {
  // 2p² + 2p³ − 5p⁴ + 2p⁵.
  expectClose(bridge(0.1).probability(), 0.02152);
  expect(bridge(0.1).cutSets().byOrder).toEqual([0, 0, 2, 2]);
  const oneWay = (links) =>
    linkNetwork({ links, from: "s", to: "t", directed: true }).probability();
  expectClose(oneWay({ a: ["s", "m", 0.1], b: ["m", "t", 0.2], back: ["t", "s", 0] }), 0.28);
  expect(() => oneWay({ a: ["s", "m", 0.1], b: ["t", "m", 0.2] })).toThrow("no path");
});

test("a system's life is a distribution", () => {
  expectClose(kOutOfN(2, [unit, unit, unit]).lifetime().mean(), 5 / 6, { relative: 1e-9 });
  const life = bridge(unit).lifetime();
  expectClose([life.mean(), life.cdf(1), life.pdf(1)], [49 / 60, 0.7078575972, 0.5411302354], {
    relative: 1e-9,
  });
  expectClose(life.bLife(70.78575972), 1, { relative: 1e-8 });
  // Far out, two paths of two links are left: S = 2 exp(−2t).
  expectClose([life.logSf(1000), life.hazard(1000)], [Math.LN2 - 2000, 2]);
  expectClose(sum([...life.sample({ size: 4000, seed: 1 })]) / 4000, 49 / 60, { absolute: 0.04 });
});

test("a plain probability is mass at 0, or at infinity", () => {
  const wear = weibull({ shape: 2, scale: 1 });
  const [either, both] = [series([wear, 0.01]).lifetime(), parallel([wear, 0.25]).lifetime()];
  expectClose([either.mean(), either.cdf(0)], [(0.99 * Math.sqrt(Math.PI)) / 2, 0.01], {
    relative: 1e-9,
  });
  expect([both.mean(), both.quantile(0.5), both.sf(1e9)]).toEqual([Infinity, Infinity, 0.75]);
  expect(series([0.25, 0]).lifetime().atoms()).toEqual([
    { value: 0, probability: 0.25 },
    { value: Infinity, probability: 0.75 },
  ]);
});

test("parts may have steps, heavy tails and negative ages", () => {
  const [two, heavy, bell] = [
    pmf([
      [1, 0.5],
      [2, 0.5],
    ]),
    logLogistic({ shape: 1, scale: 1 }),
    normal({ mean: 0, sd: 1 }),
  ];
  const means = [
    series([two, two]),
    series([heavy, heavy]),
    parallel([heavy, heavy]),
    parallel([bell, bell]),
    series([two, unit]),
  ].map((tree) => tree.lifetime().mean());
  expectClose(
    means,
    [1.25, 1, Infinity, 1 / Math.sqrt(Math.PI), 1 - (Math.exp(-1) + Math.exp(-2)) / 2],
    { relative: 1e-7 },
  );
});

test("events that are given one uncertain part share its draw", () => {
  const flat = () => ({ probability: beta({ alpha: 1, beta: 1 }) });
  const one = flat();
  const [shared, apart] = [
    [one, one],
    [flat(), flat()],
  ].map((parts) => parallel(parts).uncertainty({ seed: 1 }));
  // U² has the mean 1/3, and a product of two has 1/4.
  expectClose(
    [shared.estimate, shared.mean, apart.mean, shared.high],
    [0.25, 1 / 3, 0.25, 0.975 ** 2],
    { absolute: 0.012 },
  );
});

test("a common cause takes its share of each member", () => {
  const tree = faultTree({
    gates: { top: { and: ["a", "b"] } },
    events: { a: 0.01, b: 0.01 },
    commonCauses: [{ members: ["a", "b"], model: "beta-factor", factors: [0.1] }],
  });
  expectClose(tree.probability(), 0.001 + 0.999 * 0.009 ** 2);
  expect(tree.cutSets().likeliest[0].events).toEqual(["[a b]"]);
});

test.each([
  [{ top: { or: ["a", "pumb"] } }, /no gate or event "pumb"\. Did you mean "pump"/],
  [{ top: { or: ["a", "b"] }, b: { and: ["top"] } }, /cycle: top -> b -> top/],
  [{ top: "a", other: "pump" }, /Choose `top` from "top", "other"/],
  [{ top: { atleast: 1, of: ["a"] } }, /Did you mean "atLeast"/],
  [{ top: { atLeast: 3, of: ["a", "pump"] } }, /from 0 to the 2 operands, got 3/],
  [{ top: { or: [] } }, /or takes 1 or more/],
  [{ a: "pump" }, /"a" is defined twice/],
  [{ top: "pump" }, /missionTime/],
])("the gates %j are refused", (gates, message) => {
  expect(() => faultTree({ gates, events: { a: 0.1, pump: unit } }).probability()).toThrow(message);
});

test("what has no answer says why", () => {
  expect(() => series([1.5])).toThrow(/"1" must be/);
  expect(() => faultTree({ gates: { top: { not: "a" } }, events: { a: unit } }).lifetime()).toThrow(
    /negation/,
  );
  const vote = kOutOfN(
    20,
    range(40, () => 0.1),
    { maxEntries: 400 },
  );
  expect(() => vote.probability()).toThrow(LimitError);
  expect(() => vote.probability()).toThrow(/Raise maxEntries/);
});

test("a tree written as a literal knows its names", () => {
  expect(typeErrors(new URL("fixtures/typed-trees.mts", import.meta.url))).toEqual([]);
});

test("a common cause of lives takes its share of the hazard", () => {
  // Marshall and Olkin: a pair at the rate 1 survives with the chance 2 exp(-t) - exp(-(2 - β) t).
  const pair = faultTree({
    gates: { both: { and: ["a", "b"] } },
    events: { a: unit, b: unit },
    commonCauses: [{ members: ["a", "b"], model: "beta-factor", factors: [0.1] }],
  });
  const life = pair.lifetime();
  const sf = 2 * Math.exp(-3) - Math.exp(-5.7);
  expectClose([1 - pair.probability({ missionTime: 3 }), life.sf(3)], [sf, sf], {
    relative: 1e-12,
  });
  expectClose(life.pdf(3), 2 * Math.exp(-3) - 1.9 * Math.exp(-5.7), { relative: 1e-12 });
  expectClose(life.mean(), 2 - 1 / 1.9, { relative: 1e-9 });
  expect(pair.warnings).toEqual([]);
});

test("likely slips in building a system are named", () => {
  const links = { a: ["in", "x", 0.1], b: ["X", "out", 0.1] };
  expect(() => linkNetwork({ links, from: "in", to: "out" })).toThrow(/no path.*"x", "X"/);
  expect(series([beta({ alpha: 2, beta: 98 }), 0.01]).warnings.join()).toMatch("{ probability");
});
