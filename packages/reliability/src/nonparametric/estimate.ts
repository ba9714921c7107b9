import type { Records } from "../data/records.js";
import { kaplanMeierOf, type KaplanMeier } from "./kaplan-meier.js";
import { turnbullOf, type Turnbull } from "./turnbull.js";

const known = /* @__PURE__ */ new WeakMap<Records, KaplanMeier | Turnbull>();

/** Kaplan-Meier where it applies, or else Turnbull. The fits of one ranking share it. */
export function estimateSurvival(records: Records): KaplanMeier | Turnbull {
  const estimate =
    known.get(records) ??
    (records.upper || records.rightTruncation
      ? turnbullOf(records)
      : kaplanMeierOf("kaplanMeier", records));
  known.set(records, estimate);
  return estimate;
}
