import { requireChoice } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { PADDING } from "../chart/figure/theme.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import type { NetworkLike } from "./dot.js";
import { columnLayout, layeredLayout, type Link } from "./graph-layout.js";
import { cardMarks, cardSize, edgeMarks, type Card } from "./network-marks.js";
import type { PosteriorsLike } from "./posteriors.js";

type Probabilities = PosteriorsLike["posteriors"];
type Evidence = Readonly<Record<string, string | number | boolean>>;

/** What {@link plotNetwork} needs of a network. */
interface QueryableLike extends NetworkLike {
  /** Its nodes. */
  readonly nodes: readonly { readonly name: string; readonly states: readonly string[] }[];
  /** The probabilities of some nodes' states. */
  query(options: object): PosteriorsLike;
}

/** Options of {@link plotNetwork}. */
export interface NetworkChartOptions extends ChartOptions {
  /** The observed state of some nodes. */
  readonly given?: Evidence;
  /** A query's posteriors. A node that it lacks shows only its name. Default: those of every node, exactly. */
  readonly posteriors?: Probabilities;
  /** The probabilities with nothing observed. Default: the exact ones. `{}` leaves them out. */
  readonly priors?: Probabilities;
}

const CALLER = "plotNetwork";
const MOST_NODES = 60;
const MOST_STATES = 12;
/** In less room than this, a graph that does not fit becomes one column. */
const PHONE = 480;

/** The nodes of interest first, then those ever further from them, as far as there is room. */
function nearest(first: readonly string[], network: NetworkLike): Set<string> {
  const kept = new Set(first.slice(0, MOST_NODES));
  const edges = network.edges();
  const keep = (name: string) => kept.size < MOST_NODES && kept.add(name);
  for (const name of kept) {
    for (const [from, to] of edges)
      if (from === name || to === name) keep(from === name ? to : from);
  }
  for (const { name } of network.nodes) keep(name);
  return kept;
}

const own = <Value>(record: Readonly<Record<string, Value>>, key: string) =>
  Object.hasOwn(record, key) ? record[key] : undefined;

function cardOf(
  { name, states }: QueryableLike["nodes"][number],
  {
    given,
    posteriors,
    priors,
  }: Required<Pick<NetworkChartOptions, "given" | "posteriors" | "priors">>,
): Card {
  const observed = own(given, name)?.toString();
  const [before, after] = [own(priors, name), own(posteriors, name)];
  const rows = (observed === undefined && !after ? [] : states).map((state) => ({
    state,
    prior: before?.[state],
    posterior: observed === undefined ? after![state] : Number(state === observed),
  }));
  const likeliest = new Set(
    [...rows].sort((a, b) => b.posterior - a.posterior).slice(0, MOST_STATES),
  );
  const shown = rows.filter((row) => likeliest.has(row));
  return { name, observed, rows: shown, omitted: rows.length - shown.length };
}

/**
 * Draws a network as a graph, with each state's prior beside its posterior. It is the one chart that
 * must be awaited, as it first loads the layout library. In the SVG each state has a shape with
 * `data-node` and `data-state`.
 *
 * @example
 * const network = parseNetwork("network n {} variable rain { type discrete [2] { yes, no }; } probability (rain) { table 0.2, 0.8; }");
 * (await plotNetwork(network, { given: { rain: "yes" } })).title; // => "Probabilities before and after the evidence"
 */
export async function plotNetwork(
  network: QueryableLike,
  options: NetworkChartOptions = {},
): Promise<Chart> {
  checkOptions(CALLER, options, ["given", "posteriors", "priors"]);
  requireMembers(CALLER, network, ["nodes", "edges", "query"], "a network");
  const { given: evidence = {}, posteriors: found, priors: known, ...shared } = options;
  const given: Evidence = evidence instanceof Map ? Object.fromEntries(evidence) : evidence;
  const states = new Map(network.nodes.map((node) => [node.name, node.states]));
  const named = [...new Set([...Object.keys(given), ...Object.keys(found ?? {})])];
  for (const name of named)
    if (!states.has(name)) requireChoice(CALLER, "a node", name, [...states.keys()]);
  for (const [name, state] of Object.entries(given))
    requireChoice(CALLER, `the state of ${name}`, String(state), states.get(name)!);

  const kept = nearest(named, network);
  const nodes = network.nodes.filter(({ name }) => kept.has(name));
  const informed = Object.keys(given).length > 0;
  const ask = (targets: string[], observed?: Evidence) =>
    network.query({ targets, given: observed }).posteriors;
  const posteriors = found ?? ask([...kept], given);
  const filled = [...kept].filter((name) => !found || named.includes(name));
  const priors = informed ? (known ?? ask(filled)) : {};
  const cards = nodes.map((node) => cardOf(node, { given, posteriors, priors }));
  const place = new Map(nodes.map(({ name }, i) => [name, i]));
  const links = network
    .edges()
    .filter((ends) => ends.every((name) => kept.has(name)))
    .map(([from, to]): Link => [place.get(from)!, place.get(to)!]);
  const layered = layeredLayout(await import("@dagrejs/dagre"), cards.map(cardSize), links);

  return figureChart(CALLER, shared, ({ maxWidth = Infinity }) => {
    const room = maxWidth - 2 * PADDING;
    const layout =
      layered.width > room && room < PHONE ? columnLayout(layered, links, room - 2) : layered;
    const { width, height, boxes, routes } = layout;
    return {
      title: informed ? "Probabilities before and after the evidence" : "Probabilities",
      notes: kept.size < states.size ? [`${kept.size} of the ${states.size} nodes are shown.`] : [],
      x: { title: "", hidden: true, low: 0, high: width },
      y: { title: "", hidden: true, low: -height, high: 0 },
      ...{ width, height, rigid: true },
      marks: [...edgeMarks(routes, network.directed), ...cardMarks(cards, boxes, informed)],
    };
  });
}
