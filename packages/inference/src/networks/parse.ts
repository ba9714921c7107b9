import { DataError } from "@incerta/core";
import { requireChoice, requireOptions, show } from "@incerta/core/internal";
import { readBudget } from "../budget.js";
import { NetworkBuilder } from "./model/builder.js";
import { networkOf } from "./network.js";
import type { Network } from "./model/types.js";
import { readBif } from "./formats/bif.js";
import { readDsc } from "./formats/dsc.js";
import { readHugin } from "./formats/hugin.js";
import { errorAtLine } from "./formats/scanner.js";
import { readStored } from "./formats/stored.js";
import { readUai, type FastestParent } from "./formats/uai.js";
import { readXdsl } from "./formats/xdsl.js";
import { readXmlBif } from "./formats/xmlbif.js";

/**
 * A format that networks are read from. `"json"` is what a network's `toJSON` stores.
 *
 * | Format | Notes |
 * | --- | --- |
 * | BIF | Rows by parent states, `default`, or a whole `table`, in which the child varies slowest. Names may be unquoted as bnlearn and pgmpy leave them: `daily diet`, `(0.0, 1.5]`. |
 * | XMLBIF 0.2, 0.3 | Nature variables. A file whose states are `<VALUE>` is 0.2, in which the child varies slowest. |
 * | Hugin `.net` | Discrete chance nodes, in a `net` or one `class`. Rows of any total are scaled, and a potential with no `data` is uniform, each with a warning. |
 * | GeNIe `.xdsl` | `cpt`, `deterministic` and `noisymax` nodes, named by their ids. A noisy-MAX node becomes a whole table, which counts towards `maxEntries`. |
 * | DSC | Rows by the indices of parent states, or `default` |
 * | UAI | `BAYES` or `MARKOV`. Nodes and states are named by their indices, from 0. |
 * | JSON | `format: "incerta.network"`, version 1. It keeps fractions, formulas and the types of states. |
 *
 * Decisions, utilities, continuous nodes, noisy adders, dynamic networks and tables given only as
 * expressions are refused by name and line.
 *
 * A Markov network's factors are taken as they are: `logPartition()` is the logarithm of their
 * total, and `logEvidence` is relative to it. Outside JSON, states are text, `True` and `False`
 * too. Doubts about a file are in the network's `warnings`.
 *
 * A `BAYES` file with a row of zeros is read as a Markov network, the normalised product of its
 * tables, with a warning.
 */
export type NetworkFormat = "bif" | "xmlbif" | "hugin" | "xdsl" | "dsc" | "uai" | "json";

const READERS = {
  bif: readBif,
  xmlbif: readXmlBif,
  hugin: readHugin,
  xdsl: readXdsl,
  dsc: readDsc,
  uai: readUai,
};
const FORMATS = ["bif", "xmlbif", "hugin", "xdsl", "dsc", "uai", "json"] as const;

/** A network that was read from a text. */
export interface ParsedNetwork extends Network {
  /** Doubts about how the text was read. */
  readonly warnings: readonly string[];
}

/** Options of {@link parseNetwork}. */
export interface ParseNetworkOptions {
  /** Default: found from the text. */
  readonly format?: NetworkFormat;
  /** The name that errors give the text, such as its file's. */
  readonly source?: string;
  /** The most entries allowed in the tables together. Default 2^26. */
  readonly maxEntries?: number;
  /** Which parent varies fastest in a UAI `BAYES` file. The format says `"last"`, the default; pyAgrum writes `"first"`. */
  readonly fastestParent?: "first" | "last";
}

/** The first thing in a text that is no blank and no comment. */
function opening(text: string): string {
  const skipped = /\s+|(?:\/\/|#|%)[^\r\n]*|\/\*[^]*?\*\//y;
  let at = 0;
  while (skipped.test(text)) at = skipped.lastIndex;
  return text.slice(at, at + 400);
}

/**
 * The format of a network's text, or nothing if it does not begin like a network.
 *
 * @example
 * networkFormat("MARKOV\n1\n2\n0"); // => "uai"
 */
export function networkFormat(text: string): NetworkFormat | undefined {
  const start = opening(text);
  if (/^<([?!]|BIF\b|smile\b)/i.test(start)) return /<smile[\s>]/.test(text) ? "xdsl" : "xmlbif";
  if (
    /^(belief\s+)?network\s+"[^"]*"\s*(node\s|properties\s*\{|\/)|^belief\s+network\b[^,;\n]*[\n{]/i.test(
      start,
    )
  )
    return "dsc";
  if (
    /^(net|class\s+\w+|(discrete\s+|continuous\s+)?node\s+\w+)\s*(%[^\r\n]*[\r\n]\s*)*\{/.test(
      start,
    )
  )
    return "hugin";
  if (/^(MARKOV|BAYES)\s+(\d+\s|#|\/)/i.test(start)) return "uai";
  if (/^((network|variable)\b[^,;{]*\{|probability\s*\([^()]*\)\s*\{)/i.test(start)) return "bif";
  return start.startsWith("{") && text.includes('"incerta.network"') ? "json" : undefined;
}

/** The reader whose complaint will be the most useful, if the text is malformed. */
function likeliestFormat(text: string): NetworkFormat {
  const start = opening(text);
  if (start.startsWith("<")) return "xmlbif";
  if (/^net\b/.test(start)) return "hugin";
  if (text.trimStart().startsWith("{")) return "json";
  return /^(MARKOV|BAYES)\b/i.test(start) ? "uai" : "bif";
}

/**
 * Reads a network from the text of a BIF, XMLBIF, Hugin, GeNIe, DSC or UAI file, or from its stored
 * JSON. Each row of a conditional table must sum to 1 within 0.011, and is then scaled. The factors of
 * a UAI Markov network are taken as they are.
 *
 * @throws DataError, with the line, if the text is malformed or its arcs form a cycle.
 * @example
 * const text = "variable a { type discrete [2] { x, y }; } probability (a) { table 0.2, 0.8; }";
 * parseNetwork(text).query().posteriors.a.x; // => 0.2
 */
export function parseNetwork(text: string, options: ParseNetworkOptions = {}): ParsedNetwork {
  const caller = "parseNetwork";
  if (typeof text !== "string") {
    throw new TypeError(
      `${caller}: expected text, got ${show(text)}. For a file, use readText of @incerta/io/node.`,
    );
  }
  requireOptions(caller, options, ["format", "source", "maxEntries", "fastestParent"]);
  const { source = caller } = options;
  if (text.startsWith("\x1f"))
    throw new DataError("this is gzipped. Unpack it, or read it with readText.", { source });
  const budget = readBudget(caller, options.maxEntries);
  const found = options.format ?? networkFormat(text) ?? likeliestFormat(text);
  const format = requireChoice(caller, "format", found, FORMATS);
  let fastestParent: FastestParent | undefined;
  if (options.fastestParent !== undefined) {
    fastestParent = requireChoice(caller, "fastestParent", options.fastestParent, [
      "first",
      "last",
    ] as const);
    if (format !== "uai")
      throw new RangeError(
        `${caller}: \`fastestParent\` is for a UAI file, and this is ${format}.`,
      );
  }
  const builder = new NetworkBuilder(errorAtLine(text, source), budget);
  const structure =
    format === "json"
      ? readStored(text, source, budget)
      : READERS[format](text, builder, fastestParent);
  const warnings = Object.freeze(builder.warnings);
  return networkOf<Record<string, string>, Pick<ParsedNetwork, "warnings">>(structure, {
    warnings,
  });
}

/**
 * Opens what a network's `toJSON` gave, as text or parsed. `maxEntries` is the most entries allowed
 * in the tables together, 2^26 by default.
 *
 * @throws DataError if it is not a stored network, or comes from a later version.
 * @example
 * const coin = bayesianNetwork({ side: { states: ["heads", "tails"], table: [0.2, 0.8] } });
 * networkFromJSON(JSON.stringify(coin)).query().posteriors.side.heads; // => 0.2
 */
export function networkFromJSON(
  json: unknown,
  options: { readonly maxEntries?: number } = {},
): Network {
  const caller = "networkFromJSON";
  requireOptions(caller, options, ["maxEntries"]);
  return networkOf(readStored(json, caller, readBudget(caller, options.maxEntries)));
}
