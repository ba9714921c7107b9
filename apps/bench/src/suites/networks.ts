import { createRequire } from "node:module";
import { parseNetwork, type Network } from "@incerta/inference";
import { bestTime, compare, duration, type Benchmark, type Timing } from "../harness/benchmark.js";
import { runPeer } from "../harness/peers.js";
import { sharedText } from "../harness/reference.js";

interface Query {
  readonly id: string;
  readonly network: string;
  readonly target: string;
  readonly evidence: Record<string, string>;
}

const reference = () =>
  JSON.parse(sharedText("reference/networks.json")) as Record<"queries" | "otherFormats", Query[]>;

function answer(network: Network, { target, evidence }: Query): number[] {
  const { posteriors, logEvidence } = network.query({ targets: [target], given: evidence });
  return [...statesOf(network, target).map((state) => posteriors[target][state]), logEvidence];
}

const statesOf = (network: Network, name: string) =>
  network.nodes.find((node) => node.name === name)!.states;

/** The network in the form that bayesjs takes. */
function forBayesjs(network: Network) {
  const nodes = network.nodes.map(({ name, states, parents }) => {
    const rows = network
      .table(name)
      .map((row) => Object.fromEntries(states.map((state, i) => [state, row[i]])));
    const cases = parents.reduce<object[]>(
      (known, parent) =>
        known.flatMap((when) =>
          statesOf(network, parent).map((state) => ({ ...when, [parent]: state })),
        ),
      [{}],
    );
    const cpt = parents.length === 0 ? rows[0] : cases.map((when, i) => ({ when, then: rows[i] }));
    return [name, { id: name, states: [...states], parents: [...parents], cpt }];
  });
  return Object.fromEntries(nodes) as object;
}

export const networkBenchmarks: Benchmark[] = [
  {
    name: "networks/einsum",
    work: "39 queries on 13 public networks, ordering included and parsing apart",
    async measure() {
      const { queries } = reference();
      const networks = new Map(
        queries.map(({ network }) => [network, parseNetwork(sharedText(network))]),
      );
      const tables = Array.from(networks, ([path, network]) => [
        path,
        network.nodes.map((node) => ({ ...node, table: network.table(node.name).flat() })),
      ]);
      const data = {
        "queries.json": JSON.stringify({ queries, networks: Object.fromEntries(tables) }),
      };
      const peer = runPeer({
        script: "networks.py",
        task: "queries",
        needs: ["numpy"],
        data,
      }) as Timing & { each: Timing[] };
      const lines: string[] = [];
      const ratios: number[] = [];
      for (const [i, query] of queries.entries()) {
        const ours = await bestTime(() => answer(networks.get(query.network)!, query));
        lines.push(
          `${query.id}: ${compare(ours, peer.each[i], { peer: "einsum", tolerance: { absolute: 1e-9 } }).text}`,
        );
        ratios.push(peer.each[i].seconds / ours.seconds);
      }
      const mean = Math.exp(
        ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length,
      );
      const least = Math.min(...ratios);
      lines.push(
        `geometric mean ${mean.toPrecision(3)}x ${peer.version}, target 15x; least ${least.toPrecision(3)}x (${queries[ratios.indexOf(least)].id}), target 4x`,
      );
      return { text: lines.join("\n  "), met: mean >= 15 && least >= 4 };
    },
  },
  {
    name: "networks/bayesjs",
    work: "the three queries on alarm, each for every state of its target",
    async measure() {
      const queries = reference().queries.filter(({ id }) => id.startsWith("alarm"));
      const network = parseNetwork(sharedText(queries[0].network));
      const { inferences } = createRequire(import.meta.url)("bayesjs") as typeof import("bayesjs");
      const model = forBayesjs(network) as Parameters<typeof inferences.junctionTree.infer>[0];
      // It keeps its junction tree for a network, and its potentials for one object of evidence.
      const theirs = await bestTime(
        () =>
          queries.flatMap(({ target, evidence }) => {
            const given = { ...evidence };
            return statesOf(network, target).map((state) =>
              inferences.junctionTree.infer(model, { [target]: state }, given),
            );
          }),
        3,
      );
      const ours = await bestTime(() =>
        queries.flatMap((query) => answer(network, query).slice(0, -1)),
      );
      return compare(ours, theirs, { peer: "bayesjs", target: 500, tolerance: { absolute: 1e-9 } });
    },
  },
  {
    name: "networks/parse",
    work: "the slowest of the 15 public networks to parse, the first time",
    measure() {
      const { queries, otherFormats } = reference();
      const times = [...new Set([...queries, ...otherFormats].map(({ network }) => network))].map(
        (path) => {
          const text = sharedText(path);
          const start = performance.now();
          parseNetwork(text);
          return { path, seconds: (performance.now() - start) / 1000 };
        },
      );
      const { path, seconds } = times.reduce((a, b) => (b.seconds > a.seconds ? b : a));
      return {
        text: `${duration(seconds)} for ${path.split("/").at(-1)}, target 0.3 s`,
        met: seconds <= 0.3,
      };
    },
  },
];
