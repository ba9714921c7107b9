import { ImpossibleEvidenceError, LimitError } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bayesianNetwork, P, parseNetwork, rest } from "../index.js";

const lawn = (rain = 0.2) =>
  bayesianNetwork({
    rain: { states: ["yes", "no"], table: [rain, rest] },
    wet: {
      states: [true, false],
      parents: ["rain"],
      table: (state) => [state === "yes" ? 0.9 : 0.1, rest],
    },
  });

test("nodes are plain data, and variables in every arithmetic", () => {
  expect(lawn().nodes[1]).toEqual({ name: "wet", states: ["true", "false"], parents: ["rain"] });
  const posterior = (network, arithmetic) =>
    String(P(network.variable("rain").eq("yes").given(network.variable("wet")), { arithmetic }));
  expect(posterior(lawn(), "exact")).toBe("9/13");
  expect(posterior(parseNetwork(JSON.stringify(lawn("r"))), "symbolic")).toBe("9*r/(8*r + 1)");
});

test("unknown names, impossible evidence and cycles are named", () => {
  expect(() => lawn().query({ targets: ["rian"] })).toThrow('Did you mean "rain"?');
  expect(() => lawn().query({ given: { rain: "yse" } })).toThrow('Did you mean "yes"?');
  expect(() => lawn().variable("rain").eq("yse")).toThrow('Did you mean "yes"?');
  expect(() => lawn(0).query({ given: { rain: "yes" } })).toThrow(ImpossibleEvidenceError);
  const after = (parent) => ({ states: [0], parents: [parent], table: [[1]] });
  expect(() => bayesianNetwork({ a: after("c"), b: after("a"), c: after("b") })).toThrow(
    "cycle: a -> b -> c -> a",
  );
});

const SIZES = [2, 3, 1, 4, 2, 3, 2];
const randomNetworks = fc.record({
  directed: fc.boolean(),
  parents: fc.tuple(
    ...SIZES.map((_, v) => fc.subarray([...Array(v).keys()], { maxLength: Math.min(v, 3) })),
  ),
  weights: fc.array(fc.nat(4), { minLength: 61, maxLength: 61 }),
  observed: fc.tuple(...SIZES.map((size) => fc.integer({ min: -2 * size, max: size - 1 }))),
  soft: fc.boolean(),
});

test("every exact method equals enumeration, on directed and undirected networks", () => {
  fc.assert(
    fc.property(randomNetworks, ({ directed, parents, weights, observed, soft }) => {
      const scopes = parents.map((list, v) => [...list, v]);
      const tables = scopes.map((scope, v) =>
        Array.from(
          { length: scope.reduce((size, u) => size * SIZES[u], 1) },
          (_, at) => weights[(7 * v + at) % 61] + Number(at % SIZES[v] === 0),
        ),
      );
      const network = parseNetwork(
        JSON.stringify({
          format: "incerta.network",
          version: 1,
          directed,
          nodes: SIZES.map((size, v) => ({ name: `n${v}`, states: [...Array(size).keys()] })),
          factors: scopes.map((scope, v) => ({
            scope: scope.map((u) => `n${u}`),
            weights: tables[v],
          })),
        }),
      );
      const total = (list) => list.reduce((sum, item) => sum + (item.weight ?? item), 0);
      const all = SIZES.reduce(
        (worlds, size) =>
          worlds.flatMap((world) => [...Array(size).keys()].map((s) => [...world, s])),
        [[]],
      ).map((world) => ({
        world,
        weight: scopes.reduce((weight, scope, v) => {
          const at = scope.reduce((index, u) => index * SIZES[u] + world[u], 0);
          return (
            (weight * tables[v][at]) /
            (directed ? total(tables[v].slice(at - world[v], at - world[v] + SIZES[v])) : 1)
          );
        }, 1),
      }));
      const worlds = all
        .filter(({ world }) => observed.every((state, v) => state < 0 || state === world[v]))
        .map(({ world, weight }) => ({
          world,
          weight: (weight * (soft ? [3, 0, 0.5][world[1]] : 1)) / total(all),
        }));
      const given = new Map(observed.flatMap((state, v) => (state < 0 ? [] : [[`n${v}`, state]])));
      const evidence = { given, likelihoods: soft ? { n1: [3, 0, 0.5] } : undefined };
      if (total(worlds) === 0)
        return void expect(() => network.query(evidence)).toThrow(ImpossibleEvidenceError);

      const share = (holds) => total(worlds.filter(({ world }) => holds(world))) / total(worlds);
      const targets = SIZES.map((_, v) => `n${v}`);
      const posteriors = Object.fromEntries(
        targets.map((name, v) => [
          name,
          { ...[...Array(SIZES[v]).keys()].map((s) => share((world) => world[v] === s)) },
        ]),
      );
      const expected = { posteriors, logEvidence: Math.log(total(worlds)) };
      const near = { absolute: 1e-12 };
      expectClose(network.query({ ...evidence, targets }), expected, near);
      expectClose(network.compile().query({ ...evidence, targets }), expected, near);
      expectClose(
        network.query({ ...evidence, targets: ["n3"] }).posteriors.n3,
        posteriors.n3,
        near,
      );
      const estimate = network.estimate({ ...evidence, targets, size: 3000, seed: 1 });
      expectClose(estimate.posteriors, posteriors, {
        absolute: 3 / Math.sqrt(estimate.effectiveSampleSize),
      });
      expectClose(estimate.logEvidence, expected.logEvidence, {
        absolute: 8 / Math.sqrt(estimate.effectiveSampleSize),
      });

      const best = network.mostProbable(evidence);
      expectClose(best.logJoint, Math.log(Math.max(...worlds.map(({ weight }) => weight))), near);
      expectClose(
        share((world) =>
          targets.every((name, v) => given.has(name) || best.value[name] === String(world[v])),
        ),
        best.probability,
        near,
      );
      const pair = network.mostProbable({ ...evidence, targets: ["n0", "n5"] });
      const pairs = [0, 1].flatMap((a) =>
        [0, 1, 2].map((b) => share((world) => world[0] === a && world[5] === b)),
      );
      expectClose(
        [pair.probability, pairs[3 * pair.value.n0 + Number(pair.value.n5)]],
        [Math.max(...pairs), Math.max(...pairs)],
        near,
      );
      expectClose(
        P(network.variable("n1").eq(network.variable("n5"))),
        total(all.filter(({ world }) => world[1] === world[5])) / total(all),
        near,
      );
    }),
    { numRuns: 60 },
  );
});

const flip = (parents, rows) => ({
  states: ["a", "b"],
  parents,
  table: rows.map((p) => [p, 1 - p]),
});

test("odds that pass 1e-500 on the way do not underflow", () => {
  const signs = Array.from({ length: 1000 }, (_, i) => [
    `s${i}`,
    flip(["root"], i < 500 ? [0.05, 0.5] : [0.5, 0.05]),
  ]);
  const network = bayesianNetwork({ root: flip([], [0.3]), ...Object.fromEntries(signs) });
  const given = new Map(signs.map(([name]) => [name, "a"]));
  const expected = { posteriors: { root: { a: 0.3 } }, logEvidence: 500 * Math.log(0.025) };
  expectClose(network.query({ given }), expected);
  expectClose(network.compile().query({ given }), expected);
  expectClose(
    network.mostProbable({ given }),
    { value: { root: "b" }, probability: 0.7 },
    { relative: 1e-11 },
  );
});

test("a long chain neither overflows the stack nor underflows", () => {
  const nodes = Array.from({ length: 30_000 }, (_, t) => [
    `x${t}`,
    t === 0 ? flip([], [0.5]) : flip([`x${t - 1}`], [0.9, 0.1]),
  ]);
  const given = new Map(nodes.filter((_, t) => t % 2 === 0).map(([name]) => [name, "a"]));
  const { posteriors, logEvidence } = bayesianNetwork(Object.fromEntries(nodes)).query({ given });
  expectClose(
    [posteriors.x101.a, logEvidence],
    [0.81 / 0.82, Math.log(0.5) + 14_999 * Math.log(0.82)],
  );
});

test("a network that is too wide is refused, unless the wide part is barren", () => {
  const roots = Array.from({ length: 40 }, (_, i) => `r${i}`);
  const pairs = roots.flatMap((a, i) =>
    roots.slice(0, i).map((b) => [a + b, flip([a, b], [0.9, 0.5, 0.5, 0.5])]),
  );
  const network = bayesianNetwork(
    Object.fromEntries([...roots.map((name) => [name, flip([], [0.5])]), ...pairs]),
  );
  expectClose(network.query().posteriors.r1r0.a, 0.6);
  const given = new Map(pairs.map(([name]) => [name, "a"]));
  expect(() => network.query({ given })).toThrow(LimitError);
  expect(() => network.query({ given, targets: ["r0"] })).toThrow(/\d entries.*Monte Carlo/);
  expect(network.estimate({ given, size: 200, seed: 1 }).warnings[0]).toContain(
    "effective sample size",
  );
});
