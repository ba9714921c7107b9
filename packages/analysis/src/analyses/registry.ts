import { bootstrap } from "./bootstrap/declare.js";
import { compare } from "./compare/declare.js";
import { fit } from "./fit/declare.js";
import { forecast } from "./forecast/declare.js";
import { hist } from "./hist/declare.js";
import { info } from "./info/declare.js";
import { merge } from "./merge/declare.js";
import { plan } from "./plan/declare.js";
import { policy } from "./policy/declare.js";
import { query } from "./query/declare.js";
import { strength } from "./strength/declare.js";
import { system } from "./system/declare.js";
import { repairs } from "./repairs/declare.js";
import { survival } from "./survival/declare.js";

/**
 * The analyses, one for each command that analyses. Each takes data, options that are the command's
 * flags in camelCase, and optionally a {@link Host}, and gives a {@link Finding}.
 *
 * @throws TypeError for an option that is not known, and whatever the libraries throw for bad data.
 * @example
 * const finding = await analyses.fit({ time: [1, 2, 6] }, { family: "exponential" });
 * finding.headline; // => "An exponential fit to 3 units with 3 failures: 10% fail by 0.32 (95% bounds 0.13 to 1.53), and half by 2.1 (0.86 to 10.1)."
 */
export const analyses = {
  fit,
  compare,
  forecast,
  survival,
  repairs,
  plan,
  strength,
  policy,
  bootstrap,
  hist,
  merge,
  query,
  system,
  info,
} as const;
