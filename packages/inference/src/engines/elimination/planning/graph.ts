// An interaction graph that keeps each vertex's fill-in up to date as edges come and vertices go.
//
//   fill(v) = Σ w_a · w_b,   over the pairs a, b of its neighbours that are not joined
//
// With W(v) the weight of v's neighbours, and C the weight of those that a and b share, a new edge a-b adds
// w_b · (W(a) − C) to fill(a), and takes w_a · w_b from each shared neighbour.
import { PairTable } from "../../../numbers/indices/pair-table.js";

const LARGEST_MATRIX = 4096;

/** The adjacency matrix, in bits. Making one takes longer than a small query, so each graph takes over the last one's. */
let matrix = new Int32Array(0);

export class Vertex {
  degree = 0;
  fill = 0;
  /** The weight of its neighbours, and the sum of their `bits`. */
  weightAround = 0;
  bitsAround = 0;
  edges: Edge | undefined = undefined;
  removed = false;
  /** Its key and its place in the heap, which is -1 outside it. */
  score = 0.5;
  place = -1;

  constructor(
    readonly index: number,
    readonly variable: number,
    readonly weight: number,
    /** The logarithm of its number of states, as an integer so that sums are exact. */
    readonly bits: number,
  ) {}
}

interface Edge {
  readonly to: Vertex;
  next: Edge | undefined;
}

export class Graph {
  /** The edges and lookups so far. */
  work = 0;
  private readonly words: number;
  private readonly pairs: PairTable | undefined;

  /** `changed` hears of each vertex that loses fill to an edge between its neighbours. */
  constructor(
    size: number,
    private readonly changed: (v: Vertex) => void,
  ) {
    this.words = (size + 31) >> 5;
    this.pairs = size > LARGEST_MATRIX ? new PairTable() : undefined;
    const length = this.pairs ? 0 : size * this.words;
    if (length > matrix.length) matrix = new Int32Array(length);
    else for (let i = 0; i < length; i++) matrix[i] = 0;
  }

  private linked(a: number, b: number): boolean {
    if (this.pairs) return this.pairs.find(Math.min(a, b), Math.max(a, b)) >= 0;
    return (matrix[a * this.words + (b >> 5)] & (1 << (b & 31))) !== 0;
  }

  /** Joins two vertices, unless they are joined. */
  link(a: Vertex, b: Vertex): void {
    this.work++;
    if (this.linked(a.index, b.index)) return;
    const near = a.degree < b.degree ? a : b;
    const far = a.index + b.index - near.index;
    let shared = 0;
    for (let edge = this.edgesOf(near); edge; edge = edge.next) {
      if (!this.linked(far, edge.to.index)) continue;
      shared += edge.to.weight;
      edge.to.fill -= a.weight * b.weight;
      this.changed(edge.to);
    }
    this.work += near.degree;
    if (this.pairs) this.pairs.add(Math.min(a.index, b.index), Math.max(a.index, b.index));
    this.attach(a, b, shared);
    this.attach(b, a, shared);
  }

  private attach(v: Vertex, to: Vertex, shared: number): void {
    if (!this.pairs) matrix[v.index * this.words + (to.index >> 5)] |= 1 << (to.index & 31);
    v.fill += to.weight * (v.weightAround - shared);
    v.degree++;
    v.weightAround += to.weight;
    v.bitsAround += to.bits;
    v.edges = { to, next: v.edges };
  }

  /** Edges to removed vertices are dropped only here, so a hub costs nothing until it is read. */
  private edgesOf(v: Vertex): Edge | undefined {
    while (v.edges?.to.removed) v.edges = v.edges.next;
    for (let edge = v.edges; edge; edge = edge.next)
      while (edge.next?.to.removed) edge.next = edge.next.next;
    return v.edges;
  }

  /** Joins a vertex's neighbours to each other and removes it. Its `edges` still list them. */
  eliminate(v: Vertex): void {
    const edges = this.edgesOf(v);
    for (let a = edges; a && v.fill !== 0; a = a.next)
      for (let b = a.next; b; b = b.next) this.link(a.to, b.to);
    v.removed = true;
    for (let edge = edges; edge; edge = edge.next) {
      const u = edge.to;
      u.degree--;
      u.weightAround -= v.weight;
      u.bitsAround -= v.bits;
      u.fill -= v.weight * (u.weightAround - (v.weightAround - u.weight));
    }
  }
}
