/** A list of 32-bit integers that grows outside the JavaScript heap. */
export class IntegerList {
  length = 0;
  private items: Int32Array;

  constructor(capacity = 16) {
    this.items = new Int32Array(Math.max(1, capacity));
  }

  push(item: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = item;
  }

  finish(): Int32Array {
    return this.length === this.items.length ? this.items : this.items.slice(0, this.length);
  }
}

/** 0, 1, ..., size - 1. */
export function upTo(size: number): Int32Array {
  const list = new Int32Array(size);
  for (let i = 0; i < size; i++) list[i] = i;
  return list;
}

/** Steps `digits` to the next combination, the last fastest. False once they have all come round. */
export function advance(digits: number[], sizes: readonly number[]): boolean {
  for (let d = digits.length - 1; d >= 0; d--) {
    if (++digits[d] < sizes[d]) return true;
    digits[d] = 0;
  }
  return false;
}

export const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);
