import { expect } from "vitest";

/** A value passes when |actual - expected| <= absolute + relative * |expected|. */
export interface Tolerance {
  readonly relative?: number;
  readonly absolute?: number;
}

/**
 * Compares numbers, or arrays and records of them to any depth. A record may have keys that are
 * not expected. Infinities and NaN must match exactly, as must anything that is not a number.
 */
export function expectClose(
  actual: unknown,
  expected: unknown,
  tolerance: Tolerance = { relative: 1e-12 },
  label = "value",
): void {
  if (typeof expected === "number" && Number.isFinite(expected)) {
    const allowed = (tolerance.absolute ?? 0) + (tolerance.relative ?? 0) * Math.abs(expected);
    if (!(typeof actual === "number" && Math.abs(actual - expected) <= allowed)) {
      expect.fail(`${label}: got ${String(actual)}, expected ${expected} within ${allowed}`);
    }
  } else if (typeof expected === "object" && expected !== null) {
    const parts = actual as Record<string, unknown> | undefined;
    if ("length" in expected) expect(parts?.length, `${label}.length`).toBe(expected.length);
    for (const [key, part] of Object.entries(expected)) {
      expectClose(parts?.[key], part, tolerance, `${label}.${key}`);
    }
  } else {
    expect(actual, label).toBe(expected);
  }
}
