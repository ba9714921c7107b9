// Reliability block diagrams, each as the fault tree of its failure.
import {
  isPlainRecord,
  listed,
  requireOptions,
  requirePositiveCount,
  show,
  suggest,
} from "@incerta/core/internal";
import { buildTree } from "./build.js";
import type {
  EventNames,
  NamedParts,
  FaultTree,
  FaultTreeOptions,
  GateFormula,
  SystemPart,
} from "./types.js";

/** Parts by name, or in an array, where they are named "1", "2" and so on. A number is a chance of failing. */
export type SystemParts = NamedParts | readonly SystemPart[];

/** A gate's name that no event has. */
function freshName(name: string, events: object): string {
  while (Object.hasOwn(events, name)) name += "'";
  return name;
}

function block(
  caller: string,
  parts: SystemParts,
  fails: (names: string[]) => GateFormula,
  options: FaultTreeOptions,
): FaultTree {
  const events = Array.isArray(parts)
    ? Object.fromEntries(parts.map((part, i) => [i + 1, part]))
    : parts;
  if (!isPlainRecord(events) || Object.keys(events).length === 0)
    throw new TypeError(
      `${caller}: expected one or more parts, in an array or by name, got ${show(parts)}.`,
    );
  const gates = { [freshName("system", events)]: fails(Object.keys(events)) };
  return buildTree(caller, { gates, events: events as Record<string, SystemPart> }, options);
}

/**
 * A system that works while all its parts do. A part may be another system.
 *
 * @example
 * series({ tank: 0.01, pumps: parallel([0.1, 0.1]) }).probability(); // => 0.0199
 */
export function series<Parts extends SystemParts>(
  parts: Parts,
  options: FaultTreeOptions = {},
): FaultTree<EventNames<Parts>> {
  return block("series", parts, (or) => ({ or }), options);
}

/**
 * A system that works while any of its parts does.
 *
 * @example
 * parallel([exponential({ rate: 1 }), exponential({ rate: 1 })]).lifetime().mean(); // => 1.50000
 */
export function parallel<Parts extends SystemParts>(
  parts: Parts,
  options: FaultTreeOptions = {},
): FaultTree<EventNames<Parts>> {
  return block("parallel", parts, (and) => ({ and }), options);
}

/**
 * A system that works while at least `k` of its parts do.
 *
 * @example
 * kOutOfN(3, [0.1, 0.1, 0.1, 0.1]).probability(); // => 0.0523
 */
export function kOutOfN<Parts extends SystemParts>(
  k: number,
  parts: Parts,
  options: FaultTreeOptions = {},
): FaultTree<EventNames<Parts>> {
  requirePositiveCount("kOutOfN", "k", k);
  function fails(of: string[]): GateFormula {
    if (k > of.length)
      throw new RangeError(`kOutOfN: k must be at most the ${of.length} parts, got ${k}.`);
    return { atLeast: of.length - k + 1, of };
  }
  return block("kOutOfN", parts, fails, options);
}

/** Links that may fail, between points that do not. */
export interface LinkNetwork<Name extends string = string> {
  /** Each link's two ends, and how it fails. */
  readonly links: {
    readonly [Key in Name]: readonly [from: string | number, to: string | number, part: SystemPart];
  };
  /** One of the points that must stay connected. */
  readonly from: string | number;
  /** The other. */
  readonly to: string | number;
  /** Whether a link leads only from its first end to its second. Default false. */
  readonly directed?: boolean;
}

/**
 * A system that works while some path of working links joins two points: two-terminal reliability.
 *
 * @example
 * const bridge = linkNetwork({
 *   links: { a: ["in", 1, 0.1], b: ["in", 2, 0.1], c: [1, 2, 0.1], d: [1, "out", 0.1], e: [2, "out", 0.1] },
 *   from: "in",
 *   to: "out",
 * });
 * bridge.probability(); // => 0.02152
 */
export function linkNetwork<Name extends string>(
  network: LinkNetwork<Name>,
  options: FaultTreeOptions = {},
): FaultTree<Name | `${Name}.${string}`> {
  requireOptions("linkNetwork", network, ["links", "from", "to", "directed"]);
  const isLink = (link: unknown) => Array.isArray(link) && link.length === 3;
  if (!isPlainRecord(network.links) || !Object.values(network.links).every(isLink))
    throw new TypeError(
      'linkNetwork: links must be given by name, each as [from, to, part]: { a: ["in", "out", 0.1] }.',
    );
  const links = Object.entries((network as LinkNetwork).links);
  const events = Object.fromEntries(links.map(([name, link]) => [name, link[2]]));
  const gates: Record<string, GateFormula> = {};
  let count = 0;
  function gate(formula: GateFormula): string {
    const name = freshName(`cut ${++count}`, events);
    gates[name] = formula;
    return name;
  }

  // cuts.get(a).get(b) names the event that no way leads from a to b through the points removed so far.
  const cuts = new Map<string, Map<string, string | undefined>>();
  const cutsFrom = (point: string) => cuts.get(point) ?? cuts.set(point, new Map()).get(point)!;
  function join(a: string, b: string, cut: string): void {
    const known = cutsFrom(a).get(b);
    const all = known === undefined ? cut : gate({ and: [known, cut] });
    cutsFrom(a).set(b, all);
    cutsFrom(b).set(a, network.directed ? cutsFrom(b).get(a) : all);
  }
  for (const [name, [a, b]] of links) if (String(a) !== String(b)) join(String(a), String(b), name);
  const [from, to] = [network.from, network.to].map(String);
  for (const end of [from, to])
    if (!cuts.has(end))
      throw new RangeError(
        `linkNetwork: no link ends at ${show(end)}. ${suggest(end, cuts.keys())}`,
      );
  if (from === to)
    throw new RangeError(`linkNetwork: from and to must differ, got ${show(from)} for both.`);

  // Points are removed in breadth-first order, so that few are ever joined to those that are gone.
  const points = new Set([from]);
  for (const point of points)
    for (const next of [...cutsFrom(point).keys()].sort()) points.add(next);
  for (const point of points) {
    if (point === from || point === to) continue;
    const neighbours = [...cutsFrom(point).keys()];
    for (const [i, a] of neighbours.entries()) {
      const into = cutsFrom(a).get(point);
      cutsFrom(a).delete(point);
      for (const b of network.directed ? neighbours : neighbours.slice(0, i)) {
        const onward = cutsFrom(point).get(b);
        if (a !== b && into !== undefined && onward !== undefined)
          join(a, b, gate({ or: [into, onward] }));
      }
    }
  }
  const [top, cut] = [freshName("system", events), cutsFrom(from).get(to)];
  if (cut === undefined)
    throw new RangeError(
      `linkNetwork: no path leads from ${show(from)} to ${show(to)}, even with every link working. Check the ends of the links: the points are ${listed([...cuts.keys()], 12)}.`,
    );
  gates[top] = cut;
  return buildTree("linkNetwork", { gates, events, top }, options);
}
