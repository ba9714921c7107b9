// Places the boxes of a graph and routes its edges, in pixels from the top left.
import type * as Dagre from "@dagrejs/dagre";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The indices of an edge's two boxes. */
export type Link = readonly [from: number, to: number];

export interface GraphLayout extends Size {
  /** Each with its top left corner. */
  readonly boxes: readonly (Point & Size)[];
  /** The control points of each edge, from the side of one box to that of the other. */
  readonly routes: readonly (readonly Point[])[];
}

const MARGIN = 2;
const GAP = 22;
const GUTTER = 56;

/** Sugiyama's layered layout, with parents above their children and few crossings. */
export function layeredLayout(
  dagre: typeof Dagre,
  sizes: readonly Size[],
  links: readonly Link[],
): GraphLayout {
  const graph = new dagre.Graph();
  graph.setGraph({ nodesep: GAP, edgesep: 10, ranksep: 2 * GAP, marginx: MARGIN, marginy: MARGIN });
  sizes.forEach(({ width, height }, i) => graph.setNode(`n${i}`, { width, height }));
  for (const [from, to] of links) graph.setEdge(`n${from}`, `n${to}`, {});
  dagre.layout(graph);
  const boxes = sizes.map(({ width, height }, i) => {
    const centre = graph.node(`n${i}`) as Point;
    return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
  });
  const routes = links.map(([from, to]) => graph.edge(`n${from}`, `n${to}`).points as Point[]);
  const corners = [
    ...routes.flat(),
    ...boxes.map(({ x, y, width, height }) => ({ x: x + width, y: y + height })),
  ];
  const reach = (along: "x" | "y") =>
    Math.ceil(corners.reduce((most, at) => Math.max(most, at[along]), 0) + MARGIN);
  return { boxes, routes, width: reach("x"), height: reach("y") };
}

/** The same boxes in one column, for a phone. An edge that passes other boxes bows out to the left. */
export function columnLayout(
  layered: GraphLayout,
  links: readonly Link[],
  width: number,
): GraphLayout {
  const middle = (i: number) => layered.boxes[i].y + layered.boxes[i].height / 2;
  const order = [...layered.boxes.keys()].sort((a, b) => middle(a) - middle(b));
  const boxes = [...layered.boxes];
  let y = MARGIN;
  for (const i of order) {
    boxes[i] = { x: GUTTER, y, width: width - GUTTER - MARGIN, height: boxes[i].height };
    y += boxes[i].height + GAP;
  }
  const span = ([from, to]: Link) => order.indexOf(to) - order.indexOf(from);
  const longest = Math.max(...links.map(span));
  const routes = links.map((link) => {
    const [from, to] = link.map((i) => boxes[i]);
    const [start, end] = [from.y + from.height, to.y];
    if (span(link) === 1) return [start, end].map((at) => ({ x: (width + GUTTER) / 2, y: at }));
    const x = (GUTTER - 16) * (1 - span(link) / longest);
    const [leaves, enters] = [start - 8, end + 10];
    return [
      { x: GUTTER, y: leaves },
      ...[leaves, leaves + GAP, enters - GAP, enters].map((at) => ({ x, y: at })),
      { x: GUTTER, y: enters },
    ];
  });
  return { boxes, routes, width, height: y - GAP + MARGIN };
}
