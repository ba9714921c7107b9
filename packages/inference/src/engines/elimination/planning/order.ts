// Elimination orders, by the greedy min-fill heuristic or by forward simulation.
//
// Two variables are neighbours in the interaction graph if a factor has both. Eliminating v joins all its
// neighbours to each other, and the new edges are its fill-in. Min-fill takes the v with the least. An edge
// counts 1, or for weighted min-fill the product of its ends' numbers of states. Ties go to the smaller table.
import { PRICES } from "../../../budget.js";
import { Graph, Vertex } from "./graph.js";
import { Heap } from "./heap.js";
import { KEEP, SUM, type Problem } from "./plan.js";

/** More neighbours than this make a table beyond any machine, so a wider factor need not link them all. */
const MOST_NEIGHBOURS = 64;
/** Logarithms are counted in this fraction of a bit. */
const BIT = 2 ** 16;

/** A factor from 1 to 2 for each variable, which makes each attempt choose differently. */
function jitter(v: number, attempt: number): number {
  const mixed = Math.imul(v + 1, 0x9e3779b1) ^ Math.imul(attempt, 0x85ebca6b);
  return 1 + (Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 8) / 2 ** 24;
}

/**
 * An order in which to eliminate variables, each time the one that adds the fewest edges. Even
 * attempts weigh an edge by the sizes of its ends, and attempts after the first two are perturbed.
 * The order is cut short if the budget runs out, or a table would have over 64 variables.
 */
export function minFillOrder({ shapes, sizes, roles, budget }: Problem, attempt = 0): number[] {
  const vertexOf = new Array<Vertex | undefined>(sizes.length);
  const vertices: Vertex[] = [];
  for (const { scope } of shapes) {
    for (let i = 0; i < scope.length; i++) {
      const v = scope[i];
      if (vertexOf[v]) continue;
      const weight = attempt % 2 === 0 ? sizes[v] : 1;
      const bits = Math.round(BIT * Math.log2(sizes[v]));
      vertices.push((vertexOf[v] = new Vertex(vertices.length, v, weight, bits)));
    }
  }

  const heap = new Heap();
  function score(v: Vertex): number {
    if (v.degree > MOST_NEIGHBOURS) return 1e200 * v.degree;
    const scale = attempt < 2 ? 1 : jitter(v.index, attempt);
    return (v.fill + (v.bits + v.bitsAround) / (1024 * BIT)) * scale;
  }
  function rescore(v: Vertex): void {
    if (v.place >= 0) heap.set(v, score(v));
  }
  const graph = new Graph(vertices.length, rescore);
  for (const { scope } of shapes) {
    for (let i = 1; i < scope.length; i++) {
      for (let j = Math.max(0, i - MOST_NEIGHBOURS - 1); j < i; j++)
        graph.link(vertexOf[scope[i]]!, vertexOf[scope[j]]!);
    }
  }

  const order: number[] = [];
  const limitBits = BIT * Math.log2(budget.maxEntries);
  let giveUpAt = Infinity;
  for (let role = SUM; role < KEEP; role++) {
    for (const v of vertices) if (roles[v.variable] === role) heap.set(v, score(v));
    for (let v; (v = heap.pop());) {
      order.push(v.variable);
      if (v.degree > MOST_NEIGHBOURS || graph.work > giveUpAt) return order;
      graph.eliminate(v);
      // Past this point only sparse tables can fit, and the search is charged to the budget.
      if (v.bitsAround > limitBits)
        giveUpAt = Math.min(giveUpAt, graph.work + budget.capacity(PRICES.planning));
      for (let edge = v.edges; edge; edge = edge.next) rescore(edge.to);
    }
  }
  return order;
}

/**
 * The order of a forward simulation, which takes the factors by their `times` and forgets each
 * variable after its last use. Only combinations that can occur are ever stored.
 */
export function forwardOrder(
  { shapes, sizes, roles }: Problem,
  times: readonly number[],
): number[] {
  const lastUse = new Array<number>(sizes.length).fill(-1);
  const firstUse = new Array<number>(sizes.length).fill(-1);
  [...shapes.keys()]
    .sort((a, b) => times[a] - times[b] || a - b)
    .forEach((factor, turn) => {
      const { scope } = shapes[factor];
      for (let i = 0; i < scope.length; i++) {
        const v = scope[i];
        lastUse[v] = turn;
        if (scope.length > 1 && firstUse[v] < 0) firstUse[v] = turn;
      }
    });
  // On a tie the variable that has been carried longest goes first, and brings its table along.
  return [...sizes.keys()]
    .filter((v) => lastUse[v] >= 0 && roles[v] !== KEEP)
    .sort((a, b) => roles[a] - roles[b] || lastUse[a] - lastUse[b] || firstUse[a] - firstUse[b]);
}
