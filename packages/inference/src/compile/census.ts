import { requireHeapRoom } from "../arithmetic/limits.js";
import { expand, operandsOf } from "../graph/copy.js";
import type { Node } from "../graph/node.js";
import { claim, type View } from "./model.js";

/** What one query knows of a node. */
export interface Slot {
  readonly node: Node;
  /** The slots of its inputs, and then of its branches. */
  operands: Slot[];
  /** The readers that have yet to take its view. */
  uses: number;
  view: View | undefined;
  /** Whether it was built into its only reader, and has no view of its own. */
  spent: boolean;
  /** How many calls of `flatMap` had to be made to find it. */
  readonly generation: number;
}

/** Thrown when a new branch reads a draw that was summed out. The next attempt knows the branch. */
export class Restart extends Error {}

// The room of a node, and of a level of recursion, in entries of a table.
const NODE_ROOM = 128;
const GENERATION_ROOM = 4096;
const UNLISTED: Slot[] = [];

/** Counts the readers of every node, which is how the compiler knows when a draw can be forgotten. */
export class Census {
  private readonly slots: Slot[] = [];
  /** Made only once other queries may have run, and moved the nodes' places. */
  private index: Map<Node, Slot> | undefined;
  private counting = true;
  private made = 0;

  constructor(private readonly maxEntries: number) {}

  /** Enrols the roots of a query. Nothing else runs meanwhile, so no node loses its place. */
  begin(roots: readonly Node[]): Slot[] {
    const slots = roots.map((root) => this.enrol(root));
    this.counting = false;
    return slots;
  }

  private find(node: Node): Slot | undefined {
    const slot = node.place < this.slots.length ? this.slots[node.place] : undefined;
    if (slot?.node === node) return slot;
    if (this.counting) return undefined;
    return (this.index ??= new Map(this.slots.map((known) => [known.node, known]))).get(node);
  }

  /** Adds a reader of a node, and counts the readers within its graph if that is new. */
  enrol(root: Node, generation = 0): Slot {
    requireHeapRoom(
      "levels of flatMap within flatMap",
      generation,
      GENERATION_ROOM,
      this.maxEntries,
    );
    const fresh: Slot[] = [];
    const use = (node: Node) => {
      let slot = this.find(node);
      if (!slot) {
        slot = { node, operands: UNLISTED, uses: 0, view: undefined, spent: false, generation };
        node.place = this.slots.push(slot) - 1;
        this.index?.set(node, slot);
        fresh.push(slot);
      } else if (slot.spent || slot.view?.axis?.absorbed) throw new Restart();
      else if (slot.view) claim(slot.view);
      slot.uses++;
      return slot;
    };
    const first = use(root);
    for (let slot; (slot = fresh.pop());) {
      const { node } = slot;
      if (node.kind === "copy" || generation > 0) {
        this.made += node.kind === "copy" ? expand(node).size : 1;
        requireHeapRoom(
          "variables made by clone and flatMap",
          this.made,
          NODE_ROOM,
          this.maxEntries,
        );
      }
      if (node.kind !== "leaf" && node.kind !== "constant")
        slot.operands = operandsOf(node).map(use);
    }
    return first;
  }

  slotOf(node: Node): Slot {
    return this.find(node)!;
  }
}

const isAddition = ({ node }: Slot) => node.kind === "apply" && node.form?.is === "add";

/** Makes a.add(b).add(c) one sum of three operands, where nothing else reads the sums on the way. */
export function flattenSum(slot: Slot): void {
  const later = [slot.operands[1]];
  let [first] = slot.operands;
  for (; isAddition(first) && first.uses === 1 && !first.view; first = first.operands[0]) {
    first.spent = true;
    later.push(first.operands[1]);
  }
  slot.operands = [first, ...later.reverse()];
}
