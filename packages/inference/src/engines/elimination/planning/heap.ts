import type { Vertex } from "./graph.js";

const before = (a: Vertex, b: Vertex) =>
  a.score < b.score || (a.score === b.score && a.index < b.index);

/** A binary heap of vertices, by scores that may change. The lower index wins ties. */
export class Heap {
  private readonly items: Vertex[] = [];

  /** Adds a vertex, or changes its score. */
  set(item: Vertex, score: number): void {
    item.score = score;
    this.settle(item, item.place >= 0 ? item.place : this.items.push(item) - 1);
  }

  pop(): Vertex | undefined {
    const last = this.items.pop();
    if (!last) return undefined;
    const best = this.items.length > 0 ? this.items[0] : last;
    best.place = -1;
    if (last !== best) this.settle(last, 0);
    return best;
  }

  private settle(item: Vertex, at: number): void {
    const { items } = this;
    for (;;) {
      let next = (at - 1) >> 1;
      if (at === 0 || !before(item, items[next])) {
        next = 2 * at + 1;
        if (next + 1 < items.length && before(items[next + 1], items[next])) next++;
        if (next >= items.length || !before(items[next], item)) break;
      }
      items[at] = items[next];
      items[at].place = at;
      at = next;
    }
    items[at] = item;
    item.place = at;
  }
}
