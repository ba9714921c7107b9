import { inspect } from "node:util";
import {
  binomial,
  geometric,
  ImpossibleEvidenceError,
  pmf,
  poisson,
  uniformIntegers,
} from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import {
  allDifferent,
  anyTrue,
  chance,
  conditionTable,
  constant,
  covariance,
  deck,
  dice,
  die,
  evidence,
  explodingDie,
  fold,
  ifElse,
  integerBetween,
  joint,
  keepHighest,
  likelihoodEvidence,
  marginals,
  oneOf,
  P,
  rest,
  sum,
  variable,
  weights,
} from "../index.js";

const exactly = (x) => x.exact().format({ layout: "line" });
const chanceOf = (event) => String(P(event, { arithmetic: "exact" }));

test("core's distributions become variables, exactly where they can", () => {
  expect(exactly(variable(binomial({ trials: 2, probability: 0.1 })))).toBe(
    "{ 0: 81/100, 1: 18/100, 2:  1/100 }",
  );
  expect(chanceOf(variable(uniformIntegers({ low: 0, high: 6 })).eq(0))).toBe("1/7");
  expect(chanceOf(variable(pmf({ a: 1, b: 2 })).eq("a"))).toBe("1/3");
  expect(chanceOf(variable(die(7).exact()).eq(1))).toBe("1/7");
  const counts = [2, 3].map((mean) => variable(poisson({ mean })));
  expectClose(P(sum(counts).eq(1)), 5 * Math.exp(-5));
  expect(() => variable(geometric({ probability: 0.5 })).exact()).toThrow("no exact answer");
});

test("the rest is worked out in decimals, so rounding makes nothing possible", () => {
  expect(weights({ a: 0.7, b: 0.2, c: 0.1, d: rest }).pmf().support()).toEqual(["a", "b", "c"]);
  expectClose(P(chance(0.9999999999).not()), 1e-10);
  expect(() => weights({ a: 0.7, b: 0.4, c: rest })).toThrow("sum to 1.1");
});

test("variables among the values make a mixture", () => {
  expect(exactly(oneOf([die(2), 1]))).toBe("{ 1: 3/4, 2: 1/4 }");
});

test("a deck with copies deals hypergeometric hands, sorted or in order", () => {
  const cards = deck("aab");
  expect(exactly(cards.deal(2))).toBe("{ [a, a]: 1/3, [a, b]: 2/3 }");
  expect(exactly(cards.deal(2, { sorted: false }))).toBe(
    "{ [a, a]: 1/3, [a, b]: 1/3, [b, a]: 1/3 }",
  );
  // C(4, 2) C(48, 3) / C(52, 5).
  const aces = deck(
    new Map([
      ["ace", 4],
      ["other", 48],
    ]),
  )
    .deal(5)
    .map((hand) => hand.filter((card) => card === "ace").length);
  expect(chanceOf(aces.eq(2))).toBe("2162/54145");
  expectClose(aces.estimate({ size: 20_000, seed: 1 }).p(2), 2162 / 54145, { absolute: 0.006 });
  expect(() => die(3).draw(4).pmf()).toThrow("cannot take 4");
});

test("an exploding die has the mean of the endless game", () => {
  expectClose(explodingDie(6).pmf().mean(), 4.2);
});

test("pools count their members, and stay tied to those that are read elsewhere", () => {
  // Two days of chance 1/4 and one of 1/2: 3! / 32.
  expect(chanceOf(allDifferent(weights({ a: 1, b: 1, c: 2 }).copies(3)))).toBe("3/16");
  const days = dice(23, 365);
  expectClose(
    P(allDifferent(days).given(days[0].eq(1), days[1].gt(1))),
    0.4927027656760146 * (365 / 364),
  );
  const pool = dice(30, 6);
  expectClose(P(pool[0].eq(6).given(keepHighest(pool, 1).eq(6))), 1 / 6 / (1 - (5 / 6) ** 30));
});

test("a clone has new draws but for the shared ones, and keeps its conditions global", () => {
  const [bias, d] = [die(2), die(6)];
  const roll = bias.flatMap((extra) => d.add(extra));
  expect(String(covariance(roll, roll.clone({ shared: [bias] }), { arithmetic: "exact" }))).toBe(
    "1/4",
  );
  const high = d.given(d.gt(4));
  expect(chanceOf(ifElse(chance(0.5), high.clone(), 0).eq(0))).toBe("3/4");
  expect(chanceOf(ifElse(chance(0.5), high.independent(), 0).eq(0))).toBe("1/2");
});

test("times keeps the order of an operation that does not commute", () => {
  expect(
    oneOf(["a", "b"])
      .times(5, (x, y) => x + y)
      .pmf()
      .support(),
  ).toHaveLength(32);
  expectClose(
    die(2)
      .times(1e9, (x, y) => (x + y) % 3)
      .pmf()
      .p(0),
    1 / 3,
  );
});

test("a switch or a table can be given its marginal", () => {
  const d = die(4);
  const marginal = chance(0.5);
  for (const result of [
    d.switch({ 1: chance(0.8) }, { marginal }),
    conditionTable([[d.eq(1), chance(0.8)]], { marginal }),
  ]) {
    expect([chanceOf(result), chanceOf(result.given(d.eq(2)))]).toEqual(["1/2", "2/5"]);
  }
  expect(() => d.switch({ 1: true }, { marginal: chance(0.1) }).pmf()).toThrow(
    "more than the marginal allows",
  );
  expect(
    exactly(
      conditionTable(
        [
          [d.eq(1), "a"],
          [d.eq(2), oneOf(["a", "b"])],
        ],
        { uniform: true },
      ),
    ),
  ).toBe("{ a: 5/8, b: 3/8 }");
});

test("cases must cover what is possible, and clauses must not overlap", () => {
  const d = die(3);
  expect(() => d.switch({ 1: "a", 2: "b" }).pmf()).toThrow("no case for 3");
  expect(d.switch({ 1: "a", 2: "b" }).given(d.lt(3)).pmf().p("a")).toBe(0.5);
  expect(() =>
    conditionTable([
      [d.le(2), 1],
      [d.ge(2), 2],
    ]).pmf(),
  ).toThrow("clauses 1 and 2");
  expect(() => conditionTable([[d.le(2), 1]]).pmf()).toThrow("no clause holds");
});

test("a local condition leaves its inputs as they were", () => {
  const [first, second] = dice(2, 3);
  const other = second.givenLocally(second.ge(first), { inputs: [first] });
  expect(chanceOf(joint([first, other]).eq([3, 3]))).toBe("1/3");
  expect(chanceOf(joint([first, second]).eq([3, 3]).given(second.ge(first)))).toBe("1/6");
  expect(() => second.givenLocally(second.gt(first), { inputs: [first] }).pmf()).toThrow(
    ImpossibleEvidenceError,
  );
});

test("likelihood evidence multiplies the odds, and revision fixes the outcome", () => {
  const ill = chance(0.1);
  expect(chanceOf(ill.given(likelihoodEvidence(ill, (holds) => (holds ? 0.6 : 0.2))))).toBe("1/4");
  expect(chanceOf(ill.revised(ill, 0.75))).toBe("3/4");
  expect(() => ill.revised(false, 0.5).pmf()).toThrow(ImpossibleEvidenceError);
});

test("a binding has weight 1, and must be a possible value", () => {
  const [a, b] = dice(2, 4);
  const bound = evidence(b.gt(a)).bind(a, 3);
  expect(a.unnormalized({ evidence: bound }).total).toBe(0.25);
  expect(marginals({ b }, { evidence: bound, arithmetic: "exact" }).b.support()).toEqual([4]);
  expect(b.sample({ size: 3, evidence: bound })).toEqual([4, 4, 4]);
  expect(() => evidence().bind(a, 5).pmf(a)).toThrow("cannot take the value 5");
  expect(a.given(false).unnormalized()).toMatchObject({ total: 0, logTotal: -Infinity });
});

test("an earlier condition on the same draw keeps a function from being called at all", () => {
  const d = die(6);
  const seen = [];
  d.map((face) => seen.push(face))
    .given(d.gt(4))
    .pmf();
  expect(seen).toEqual([5, 6]);
  expect(() => d.given(constant(1).divide(d.subtract(1)).gt(0), d.gt(1)).pmf()).toThrow(
    "division by zero",
  );
});

test("mistakes that JavaScript would let through are refused", () => {
  const d = die(6);
  expect(() => d > 3).toThrow("not one value");
  expect(() => d.map(() => die(2)).pmf()).toThrow("flatMap");
  expect(() => d.given(d).pmf()).toThrow("expected true or false, got 1");
  expect(() => d.given((x) => x > 3)).toThrow("variable of booleans");
  expect(() => d.add("1").pmf()).toThrow("expected a number");
  expect(() => d.map((x) => Math.sqrt(-x)).pmf()).toThrow("NaN");
  expect(() => chance("p").pmf()).toThrow("symbolic()");
  expect(() => sum(d)).toThrow("expected an array");
  expect(() => fold(dice(2, 2), (list, x) => (list.push(x), list), { initial: [] }).pmf()).toThrow(
    TypeError,
  );
  expect(() => integerBetween(2, 1)).toThrow(RangeError);
  expect(P(anyTrue([]))).toBe(0);
});

test("results and variables are readable under console.log", () => {
  expect(inspect(die(2))).toBe("1 : 0.500000\n2 : 0.500000");
  expect(inspect(chance("p"))).toBe("false : 1 - p\n true : p");
  expect(inspect({ p: die(3).exact().p(1) })).toBe("{ p: 1/3 }");
  expect(inspect(joint(dice(40, 6)))).toContain("too large");
  expect(die(3).exact().format({ as: "decimal", digits: 20, layout: "line" })).toContain(
    "1: 0.33333333333333333333",
  );
});

test("a symbolic distribution takes values partly or fully", () => {
  const solved = weights({ a: "p", b: "q", c: rest }).symbolic();
  expect(solved.substitute({ p: 0 }).format({ layout: "line" })).toBe("{ b: q, c: 1 - q }");
  expectClose(solved.evaluate({ p: 0.5, q: 0.2 }).p("c"), 0.3);
  expect(() => solved.substitute({ p: 0.9, q: 0.2 })).toThrow("the probability -1/10");
});
