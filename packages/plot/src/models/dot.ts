import { requireChoice, requireOptions } from "@incerta/core/internal";
import { requireMembers } from "../chart/options.js";
import { oneLine, percentText } from "../chart/figure/text.js";
import { FONT, THEMES } from "../chart/figure/theme.js";
import type { PosteriorsLike } from "./posteriors.js";

/** What a graph needs of a network. */
export interface NetworkLike {
  /** Whether its edges have arrows. */
  readonly directed: boolean;
  /** Its nodes. */
  readonly nodes: readonly { readonly name: string }[];
  /** The names at the ends of each edge. */
  edges(): readonly (readonly [string, string])[];
}

/** Options of {@link networkToDot}. */
export interface DotOptions {
  /** The observed state of some nodes, which are then shaded. */
  readonly given?: Readonly<Record<string, string | number | boolean>>;
  /** A query's posteriors, to write in their nodes. */
  readonly posteriors?: PosteriorsLike["posteriors"];
  /** A heading for the graph. */
  readonly title?: string;
}

/** In a label Graphviz reads backslash codes, such as `\N`, and HTML's entities. */
const quoted = (lines: readonly string[]) =>
  `"${lines.map((line) => oneLine(line).replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;

/**
 * A network's graph in Graphviz's DOT language. Names appear only in labels, so any text is safe.
 *
 * @example
 * const network = { directed: true, nodes: [{ name: "rain" }, { name: "wet" }], edges: () => [["rain", "wet"] as const] };
 * networkToDot(network).includes("n0 -> n1;"); // => true
 */
export function networkToDot(network: NetworkLike, options: DotOptions = {}): string {
  const caller = "networkToDot";
  requireOptions(caller, options, ["given", "posteriors", "title"]);
  requireMembers(caller, network, ["nodes", "edges"], "a network");
  const names = network.nodes.map(({ name }) => name);
  const ids = new Map(names.map((name, i) => [name, `n${i}`]));
  const given = new Map(Object.entries(options.given ?? {}));
  const posteriors = new Map(Object.entries(options.posteriors ?? {}));
  for (const name of [...given.keys(), ...posteriors.keys()])
    if (!ids.has(name)) requireChoice(caller, "a node", name, names);

  const nodes = names.map((name) => {
    if (given.has(name))
      return `${ids.get(name)} [label=${quoted([`${name} = ${given.get(name)}`])}, fillcolor="#cce3f0"];`;
    const states = Object.entries(posteriors.get(name) ?? {}).map(
      ([state, p]) => `${state}: ${percentText(p, 3)}`,
    );
    return `${ids.get(name)} [label=${quoted([name, ...states])}];`;
  });
  const link = network.directed ? "->" : "--";
  const lines = [
    ...(options.title
      ? [`graph [label=${quoted([options.title])}, labelloc=t, fontname="${FONT}"];`]
      : []),
    `node [shape=box, style="rounded,filled", fillcolor=white, color="${THEMES.light.palette[0]}", fontname="${FONT}", fontsize=11];`,
    `edge [color="${THEMES.light.grey}"];`,
    ...nodes,
    ...network.edges().map(([from, to]) => `${ids.get(from)} ${link} ${ids.get(to)};`),
  ];
  return `${network.directed ? "digraph" : "graph"} {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
