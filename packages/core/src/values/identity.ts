// Outcomes are equal by value: tuples and plain records by their parts, anything else as in a Map.

export function isPlainRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Gives each distinct outcome an index, in order of first appearance. */
export class ValueIndex<T> {
  readonly values: T[] = [];
  private readonly simple = new Map<unknown, number>();
  private readonly compound = new Map<string, number>();
  private readonly identities = new Map<unknown, number>();

  /** The index of a value, or -1. */
  find(value: T): number {
    return (
      (this.isCompound(value) ? this.compound.get(this.key(value)) : this.simple.get(value)) ?? -1
    );
  }

  /** The index of a value, which is added if it is new. */
  add(value: T): number {
    const compound = this.isCompound(value);
    const map: Map<unknown, number> = compound ? this.compound : this.simple;
    const key = compound ? this.key(value) : value;
    let index = map.get(key);
    if (index === undefined) {
      index = this.values.length;
      map.set(key, index);
      this.values.push(value === 0 ? (0 as T) : value);
    }
    return index;
  }

  private isCompound(value: unknown): boolean {
    return Array.isArray(value) || isPlainRecord(value);
  }

  private key(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (Array.isArray(value)) return `[${value.map((part) => this.key(part)).join()}]`;
    if (isPlainRecord(value)) {
      return `{${Object.keys(value)
        .sort()
        .map((name) => `${JSON.stringify(name)}:${this.key(value[name])}`)
        .join()}}`;
    }
    if (value === null || ["number", "boolean", "undefined"].includes(typeof value))
      return String(value);
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    return `#${this.identities.get(value)}`;
  }
}

/** Orders two outcomes of one kind, tuples and records part by part. NaN if they have no order. */
export function compareValues(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (typeof a !== typeof b) return NaN;
  if (["number", "string", "boolean", "bigint"].includes(typeof a)) {
    return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : NaN;
  }
  if (isPlainRecord(a) && isPlainRecord(b)) {
    const names = Object.keys(a);
    return compareValues(
      names.map((name) => a[name]),
      names.map((name) => b[name]),
    );
  }
  if (!Array.isArray(a) || !Array.isArray(b)) return NaN;
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const order = compareValues(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Entries in ascending order of their outcomes, or as they are if those have no order. */
export function sortEntries<Entry extends readonly [unknown, unknown]>(
  entries: readonly Entry[],
): Entry[] {
  let comparable = true;
  const sorted = [...entries].sort(([a], [b]) => {
    const order = compareValues(a, b);
    if (Number.isNaN(order)) comparable = false;
    return order || 0;
  });
  return comparable ? sorted : [...entries];
}
