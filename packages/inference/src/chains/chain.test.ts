import { NoEstimateError } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { markovChain, markovChainFromSequence, P, rest } from "../index.js";

const twoStates = (a, b) => markovChain({ on: { on: rest, off: a }, off: { on: b, off: rest } });

function ruin(goal, win) {
  const states = Array.from({ length: goal + 1 }, (_, i) => i);
  const row = (i) =>
    states.map((j) =>
      i % goal === 0 ? Number(i === j) : j === i + 1 ? win : j === i - 1 ? rest : 0,
    );
  return markovChain({ states, matrix: states.map(row) });
}

test("two states follow their closed form, over few steps or very many", () => {
  for (const [a, b, steps] of [
    [0.1, 0.5, 0],
    [0.1, 0.5, 7],
    [1e-12, 3e-12, 1e11],
  ]) {
    const expected = (b + a * Math.exp(steps * Math.log1p(-a - b))) / (a + b);
    expectClose(twoStates(a, b).after(steps, "on").pmf().p("on"), expected);
  }
  expect(String(twoStates("a", "b").stationary().symbolic().p("on"))).toBe("b/(a + b)");
});

test("the states of a path are tied", () => {
  const [start, , last] = twoStates(0.1, 0.5).path(2);
  // Two steps reach off with 0.14 from on, and with 0.3 from off.
  expectClose(P(start.eq("on").given(last.eq("off"))), 0.14 / 0.44);
});

test("the gambler's ruin has its textbook chances and durations", () => {
  const fair = ruin(4, 0.5).absorption({ arithmetic: "exact" });
  expect(fair).toMatchObject({ transient: [1, 2, 3], absorbing: [0, 4] });
  expect(
    [fair.probabilities[0], fair.expectedSteps, fair.expectedVisits[0], fair.toAbsorbing[0]].map(
      String,
    ),
  ).toEqual(["3/4,1/4", "3,4,3", "3/2,1,1/2", "1/2,0"]);
  expectClose(ruin(200, 0.1).absorption().probabilities[0][1], 8 / (9 ** 200 - 1));
  expect(String(ruin(3, "p").absorption({ arithmetic: "symbolic" }).probabilities[0][1])).toBe(
    "p^2/(p^2 - p + 1)",
  );
});

test("a stationary law exists with periods and transient states, but not with two ends", () => {
  expect(markovChainFromSequence("xabab").stationary().pmf().entries()).toEqual([
    ["a", 0.5],
    ["b", 0.5],
  ]);
  expect(markovChainFromSequence("aab").reachable("b")).toEqual(["b"]);
  expect(() => ruin(3, 0.5).stationary()).toThrow(NoEstimateError);
  expect(() => twoStates(0.1, 0.5).absorption()).toThrow("not absorbing");
});

test("a sampled path spends its time by the stationary law", () => {
  const path = twoStates(0.1, 0.5).samplePath({ steps: 50_000, start: "off", seed: 1 });
  expect([path.length, path[0], path.seed]).toEqual([50_001, "off", 1]);
  expectClose(path.filter((state) => state === "on").length / path.length, 5 / 6, {
    absolute: 0.01,
  });
});

test("a transposed matrix and an unknown state are refused", () => {
  expect(() =>
    markovChain({
      states: [1, 2],
      matrix: [
        [0.9, 0.5],
        [0.1, 0.5],
      ],
    }),
  ).toThrow("from 1, the probabilities must sum to 1");
  expect(() => twoStates(0.1, 0.5).next("offf")).toThrow('Did you mean "off"?');
});
