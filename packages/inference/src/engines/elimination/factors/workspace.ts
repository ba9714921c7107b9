import { contractionKernel, type ContractionKernel } from "@incerta/kernels";

const FIRST_LENGTH = 2 ** 16;
/** The room of a table up to this size is not used again within a pass. */
const SMALL = 512;

let first: ContractionKernel | undefined;
/** Touching fresh pages costs more than the arithmetic done in them, so a grown kernel serves until it is collected. */
let grown: WeakRef<ContractionKernel> | undefined;

/** Hands out the kernel's memory to the tables of one pass. The next workspace takes it over. */
export class Workspace {
  kernel = grown?.deref() ?? (first ??= contractionKernel(FIRST_LENGTH));
  private top = 0;
  /** The stretches that were given back, in order, with neighbours joined. */
  private readonly gaps: { from: number; to: number }[] = [];

  /** Memory that is not touched costs nothing, so room for the `expected` entries is made at once, and none is copied. */
  constructor(expected: number) {
    if (expected > this.kernel.entries.length) this.grow(expected);
  }

  private grow(length: number): void {
    const { entries } = this.kernel;
    this.kernel = contractionKernel(Math.ceil(length));
    this.kernel.entries.set(entries.subarray(0, this.top));
    grown = new WeakRef(this.kernel);
  }

  /** The offset of room for `size` entries, which are not cleared. It may replace `kernel`. */
  take(size: number): number {
    const gap = size > SMALL && this.gaps.find(({ from, to }) => to - from >= size);
    if (gap) return (gap.from += size) - size;
    if (this.top + size > this.kernel.entries.length) this.grow(1.5 * (this.top + size));
    return (this.top += size) - size;
  }

  give(offset: number, size: number): void {
    if (size <= SMALL) return;
    const { gaps } = this;
    const gap = { from: offset, to: offset + size };
    let at = gaps.length;
    while (at > 0 && gaps[at - 1].from > offset) at--;
    if (gaps[at]?.from === gap.to) gap.to = gaps.splice(at, 1)[0].to;
    if (gaps[at - 1]?.to === gap.from) gap.from = gaps.splice(--at, 1)[0].from;
    if (gap.to === this.top) this.top = gap.from;
    else gaps.splice(at, 0, gap);
  }
}
